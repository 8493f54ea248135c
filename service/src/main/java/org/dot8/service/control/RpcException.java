package org.dot8.service.control;

import org.dot8.messages.Dot8Exception;

/** A failure with one of the error codes of JSON-RPC 2.0. */
public final class RpcException extends Dot8Exception {
    public static final int INVALID_PARAMS = -32602;
    static final int PARSE_ERROR = -32700;
    static final int INVALID_REQUEST = -32600;
    static final int METHOD_NOT_FOUND = -32601;
    static final int INTERNAL_ERROR = -32603;
    static final int FAILED = -32000;

    private static final long serialVersionUID = 1L;

    private final int code;
    private final boolean temporary;

    public RpcException(int code, String sentence) {
        this(code, sentence, false);
    }

    public RpcException(int code, String sentence, boolean temporary) {
        super(sentence);
        this.code = code;
        this.temporary = temporary;
    }

    /** Tells whether the same request may succeed later. */
    public boolean isTemporary() {
        return temporary;
    }

    int code() {
        return code;
    }
}
