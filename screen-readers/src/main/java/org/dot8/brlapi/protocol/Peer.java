package org.dot8.brlapi.protocol;

/** The far end of a connection. Its methods neither block nor call back. */
public interface Peer {
    /** Returns the name of its user; over TCP, its address. */
    String user();

    /** Tells whether it was let in as the desktop's, and somebody else is at the machine now. */
    default boolean isAway() {
        return false;
    }

    void send(Packet packet);

    /** Ends the connection. {@link Connection#end} is to be called afterwards. */
    void hangUp();

    /** The client has not got in: it offered a wrong key, or else none. */
    void refused(boolean wrongKey);
}
