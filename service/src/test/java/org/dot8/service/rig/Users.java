package org.dot8.service.rig;

import java.util.ArrayList;
import java.util.List;

/** Commands that run the rest of a command line as someone else. Unless the tests run as root, they need sudo. */
public final class Users {
    private Users() {}

    public static List<String> root(String... command) {
        var words = new ArrayList<>(
                System.getProperty("user.name").equals("root") ? List.<String>of() : List.of("sudo", "-E"));
        words.addAll(List.of(command));
        return words;
    }

    /** Debian's {@code nobody}, user 65534, with this primary group and no other. */
    public static List<String> nobody(String group, String... command) {
        List<String> words = root("setpriv", "--reuid=nobody", "--regid=" + group, "--clear-groups");
        words.addAll(List.of(command));
        return words;
    }
}
