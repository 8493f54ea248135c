package org.dot8.service.cli.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import org.dot8.brlapi.platform.linux.SocketLock;

/** May the daemon open a device node, and is it alone there? Without a daemon, the question is about the user. */
final class DeviceCheck {
    private static final String RULES = "70-dot8.rules";
    private static final List<String> RULE_FOLDERS =
            List.of("/etc/udev/rules.d", "/usr/lib/udev/rules.d", "/lib/udev/rules.d");
    private static final String[] APPLY_RULES = {"sudo udevadm control --reload", "sudo udevadm trigger"};

    private DeviceCheck() {}

    /** Examines the node of an address such as {@code serial:/dev/ttyS0}, if there is one. */
    static Optional<Finding> of(String address, Patient patient) {
        String location = locationOf(address);
        if (!location.startsWith("/")) {
            return Optional.empty();
        }
        try {
            Path node = Path.of(location).toRealPath();
            PosixFileAttributes attributes = Files.readAttributes(node, PosixFileAttributes.class);
            if (!attributes.isOther() || node.equals(Path.of("/dev/null"))) {
                return Optional.empty();
            }
            return mayOpen(node, attributes, patient)
                    ? otherHolder(node, location, patient)
                    : Optional.of(denied(location, attributes, patient));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    static boolean isOpenInDaemon(String address, Patient patient) {
        try {
            return Processes.holdersOf(Path.of(locationOf(address)).toRealPath())
                    .anyMatch(holder -> Optional.of(holder).equals(patient.process()));
        } catch (IOException gone) {
            return false;
        }
    }

    private static String locationOf(String address) {
        return address.substring(address.indexOf(':') + 1);
    }

    static Finding join(String user, String group) {
        return Finding.problem("group.missing", user, group)
                .with("sudo adduser " + Finding.quoted(user) + " " + Finding.quoted(group));
    }

    static Finding logInAgain(String user, String group) {
        return Finding.problem("group.new", user, group).with("newgrp " + Finding.quoted(group));
    }

    /** The rules are among the files of the tarball, beside the folder of this jar. */
    static Finding udev(String node) {
        if (RULE_FOLDERS.stream().anyMatch(folder -> Files.exists(Path.of(folder, RULES)))) {
            return Finding.problem("rules.unapplied", node).with(APPLY_RULES);
        }
        Path jar = Path.of(System.getProperty("java.class.path").split(":", 2)[0]);
        Path shipped = jar.toAbsolutePath().resolveSibling("../share/udev").normalize();
        if (!Files.exists(shipped.resolve(RULES))) {
            return Finding.problem("rules.package", node).with("sudo apt install --reinstall ./dot8_*.deb");
        }
        return Finding.problem("rules.missing", node)
                .with(
                        "sudo cp " + Finding.quoted(shipped.resolve("dot8-hid-kind")) + " /usr/lib/udev",
                        "sudo cp " + Finding.quoted(shipped.resolve(RULES)) + " /etc/udev/rules.d")
                .with(APPLY_RULES);
    }

    private static Optional<Finding> otherHolder(Path node, String name, Patient patient) {
        return Processes.holdersOf(node)
                .filter(holder -> !Optional.of(holder).equals(patient.process()))
                .findFirst()
                .map(holder -> Finding.problem("device.busy", name, SocketLock.nameOf(holder), holder.pid())
                        .with(Processes.commandToStop(holder)));
    }

    private static boolean mayOpen(Path node, PosixFileAttributes attributes, Patient patient) throws IOException {
        ProcessHandle opener = patient.process().orElse(ProcessHandle.current());
        String user = userOf(opener);
        if (patient.isService() && patient.process().isEmpty()) {
            return true; // Nothing can be told until it runs.
        }
        if (user.equals(userOf(ProcessHandle.current())) && Files.isWritable(node)) {
            return true; // This knows of access lists too.
        }
        String group = Files.getAttribute(node, "unix:gid").toString();
        boolean inGroup = Processes.ids(opener, "Groups").contains(group)
                || Processes.ids(opener, "Gid").contains(group);
        return user.equals("root")
                || user.equals(attributes.owner().getName())
                || attributes
                        .permissions()
                        .contains(inGroup ? PosixFilePermission.GROUP_WRITE : PosixFilePermission.OTHERS_WRITE);
    }

    private static Finding denied(String node, PosixFileAttributes attributes, Patient patient) {
        String user = userOf(patient.process().orElse(ProcessHandle.current()));
        String group = attributes.group().getName();
        if (group.equals("root") || !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)) {
            return udev(node);
        }
        if (patient.isService()) {
            return Finding.problem("group.service", node, group)
                    .with("sudo adduser " + user + " " + Finding.quoted(group), Patient.RESTART);
        }
        return Tools.isMember(user, group) ? logInAgain(user, group) : join(user, group);
    }

    private static String userOf(ProcessHandle process) {
        try {
            return Files.getOwner(Path.of("/proc", Long.toString(process.pid())))
                    .getName();
        } catch (IOException gone) {
            return "";
        }
    }
}
