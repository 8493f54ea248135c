package org.dot8.service.platform;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.dot8.adapters.platform.Devices;
import org.dot8.adapters.platform.linux.LinuxDevices;
import org.dot8.brlapi.Doors;
import org.dot8.brlapi.platform.linux.UnixDoors;
import org.dot8.console.Console;
import org.dot8.console.KeyInjector;
import org.dot8.console.platform.linux.LinuxConsole;
import org.dot8.console.platform.linux.LinuxKeyboard;
import org.dot8.core.platform.Lifecycle;
import org.dot8.core.platform.LocalSockets;
import org.dot8.core.platform.LocalUsers;
import org.dot8.core.platform.Shell;
import org.dot8.core.platform.Storage;
import org.dot8.core.platform.linux.LoopbackUsers;
import org.dot8.core.platform.linux.PosixStorage;
import org.dot8.core.platform.linux.Systemd;
import org.dot8.core.platform.linux.UnixShell;
import org.dot8.core.platform.linux.UnixSockets;

final class Linux implements Platform {
    @Override
    public Shell shell() {
        return new UnixShell();
    }

    @Override
    public Storage storage() {
        return new PosixStorage();
    }

    @Override
    public LocalSockets sockets() {
        return new UnixSockets();
    }

    @Override
    public LocalUsers localUsers() {
        return new LoopbackUsers();
    }

    @Override
    public Lifecycle lifecycle() {
        return new Systemd();
    }

    @Override
    public Doors doors() {
        return new UnixDoors();
    }

    @Override
    public Devices devices() {
        return new LinuxDevices();
    }

    @Override
    public Optional<Console> openConsole() throws IOException {
        return LinuxConsole.exists() ? Optional.of(new LinuxConsole()) : Optional.empty();
    }

    @Override
    public KeyInjector openKeyboard() throws IOException {
        return new LinuxKeyboard();
    }

    @Override
    public boolean doScreenReadersType() {
        return true;
    }

    @Override
    public <T> T choose(Supplier<T> linux, Supplier<T> windows) {
        return linux.get();
    }
}
