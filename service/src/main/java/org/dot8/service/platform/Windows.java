package org.dot8.service.platform;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.dot8.adapters.platform.Devices;
import org.dot8.brlapi.Doors;
import org.dot8.console.Console;
import org.dot8.console.KeyInjector;
import org.dot8.core.platform.Lifecycle;
import org.dot8.core.platform.LocalSockets;
import org.dot8.core.platform.LocalUsers;
import org.dot8.core.platform.Shell;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Messages;
import org.dot8.platform.windows.Session;
import org.dot8.platform.windows.WindowsKeyboard;
import org.dot8.platform.windows.WindowsShell;
import org.dot8.platform.windows.WindowsStorage;
import org.dot8.platform.windows.devices.WindowsDevices;
import org.dot8.platform.windows.pipes.ControlPipes;
import org.dot8.platform.windows.pipes.PipeDoors;
import org.slf4j.LoggerFactory;

final class Windows implements Platform {
    @Override
    public Shell shell() {
        return new WindowsShell();
    }

    @Override
    public Storage storage() {
        return new WindowsStorage();
    }

    @Override
    public LocalSockets sockets() {
        return new ControlPipes();
    }

    @Override
    public LocalUsers localUsers() throws IOException {
        throw Messages.of(Windows.class).failure("room.none");
    }

    @Override
    public Lifecycle lifecycle() {
        return new Session();
    }

    @Override
    public Doors doors() {
        return new PipeDoors();
    }

    @Override
    public Devices devices() {
        return new WindowsDevices();
    }

    @Override
    public Optional<Console> openConsole() {
        LoggerFactory.getLogger(Windows.class)
                .warn("{}", Messages.of(Windows.class).get("console.none"));
        return Optional.empty();
    }

    @Override
    public KeyInjector openKeyboard() {
        return new WindowsKeyboard();
    }

    @Override
    public boolean doScreenReadersType() {
        return false;
    }

    @Override
    public <T> T choose(Supplier<T> linux, Supplier<T> windows) {
        return windows.get();
    }
}
