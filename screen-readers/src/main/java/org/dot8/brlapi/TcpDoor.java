package org.dot8.brlapi;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnresolvedAddressException;

/** A TCP port. Its visitors have no credentials. */
record TcpDoor(ServerSocketChannel channel) implements Door {
    private record Stranger(String name) implements Visitor {
        @Override
        public boolean isCoveredBy(AccessRule rule) {
            return false;
        }
    }

    static Door open(Address.Tcp address) throws IOException {
        var channel = ServerSocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address.resolve(), BACKLOG);
            return new TcpDoor(channel);
        } catch (IOException | UnresolvedAddressException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public SocketChannel accept() throws IOException {
        return channel.accept();
    }

    @Override
    public Visitor identify(SocketChannel accepted) throws IOException {
        accepted.setOption(StandardSocketOptions.TCP_NODELAY, true);
        accepted.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
        return new Stranger(
                ((InetSocketAddress) accepted.getRemoteAddress()).getAddress().getHostAddress());
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
