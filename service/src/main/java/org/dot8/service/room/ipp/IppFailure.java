package org.dot8.service.room.ipp;

import com.hp.jipp.model.Status;
import java.io.IOException;
import org.dot8.messages.Dot8Exception;
import org.dot8.service.room.Refusal;

/** A request that gets one of IPP's error statuses. */
final class IppFailure extends Dot8Exception {
    private static final long serialVersionUID = 1L;

    private final transient Status status;

    IppFailure(Status status, String sentence) {
        super(sentence);
        this.status = status;
    }

    static IppFailure of(IOException failure) {
        if (failure instanceof IppFailure own) {
            return own;
        }
        Status status =
                switch (Refusal.of(failure).kind()) {
                    case MALFORMED -> Status.clientErrorAttributesOrValuesNotSupported;
                    case NO_PASSWORD -> Status.clientErrorNotAuthenticated;
                    case FORBIDDEN -> Status.clientErrorForbidden;
                    case NOT_FOUND -> Status.clientErrorNotFound;
                    case TOO_LARGE -> Status.clientErrorRequestEntityTooLarge;
                    case IMPOSSIBLE -> Status.clientErrorNotPossible;
                    case BUSY -> Status.serverErrorBusy;
                    case NO_DAEMON -> Status.serverErrorServiceUnavailable;
                    case UNANSWERED -> Status.serverErrorInternalError;
                };
        return new IppFailure(status, describe(failure));
    }

    Status status() {
        return status;
    }
}
