package org.dot8.core.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.platform.LocalUsers;

/** Finds a connection's user in the kernel's tables of TCP sockets, and his groups in the user database. */
public final class LoopbackUsers implements LocalUsers {
    private static final Pattern ID = Pattern.compile("(\\d+)(?:\\(([^)]*)\\))?");
    private static final Duration MEMORY = Duration.ofSeconds(5);
    private static final int SEARCH = 1;
    private static final int WRITE = 2;

    private record Account(String id, String name, Map<String, String> groupNames, Instant asked) implements User {
        @Override
        public boolean isIn(String group) {
            return groupNames.containsValue(group) || groupNames.containsKey(group);
        }

        @Override
        public boolean mayConnectTo(Path socket) throws IOException {
            Path real = socket.toRealPath();
            for (Path folder = real.getParent(); folder != null; folder = folder.getParent()) {
                if (!has(SEARCH, folder)) {
                    return false;
                }
            }
            return has(WRITE, real);
        }

        private boolean has(int right, Path file) throws IOException {
            Map<String, Object> about = Files.readAttributes(file, "unix:uid,gid,mode");
            int mode = (int) Objects.requireNonNull(about.get("mode"));
            int shift = id.equals(String.valueOf(about.get("uid")))
                    ? 6
                    : groupNames.containsKey(String.valueOf(about.get("gid"))) ? 3 : 0;
            return (mode >> shift & right) != 0;
        }
    }

    private final Map<String, Account> known = new HashMap<>();

    @Override
    public String behind(Socket connection) throws IOException {
        return TcpTable.find(connection.getRemoteSocketAddress(), connection.getLocalSocketAddress())
                .orElseThrow(() -> new IOException("no local socket is at the far end"))
                .userId();
    }

    @Override
    public synchronized User find(String id) throws IOException {
        known.values()
                .removeIf(account ->
                        Duration.between(account.asked, Instant.now()).abs().compareTo(MEMORY) > 0);
        Account account = known.get(id);
        if (account == null) {
            account = ask(id);
            known.put(id, account);
        }
        return account;
    }

    /** Reads {@code uid=1000(anna) gid=1000(anna) groups=1000(anna),7(lp)}. A user with no entry has only a number. */
    private static Account ask(String id) throws IOException {
        Process tool = new ProcessBuilder("id", "--", id)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String answer;
        try (InputStream out = tool.getInputStream()) {
            answer = new String(out.readAllBytes(), UTF_8).split(" context=", -1)[0];
        }
        Matcher entry = ID.matcher(answer);
        if (!entry.find() || !entry.group(1).equals(id)) {
            return new Account(id, id, Map.of(), Instant.now());
        }
        String name = Objects.requireNonNullElse(entry.group(2), id);
        var groups = new HashMap<String, String>();
        while (entry.find()) {
            groups.put(entry.group(1), Objects.requireNonNullElse(entry.group(2), ""));
        }
        return new Account(id, name, groups, Instant.now());
    }
}
