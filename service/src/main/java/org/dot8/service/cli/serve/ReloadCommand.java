package org.dot8.service.cli.serve;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.dot8.service.client.ControlClient;
import picocli.CommandLine.Command;

/** Has the daemon read its configuration again. Unlike SIGHUP, it reports a mistake to the one who asked. */
@Command(name = "reload")
public final class ReloadCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
        try (ControlClient daemon = ControlClient.connect()) {
            daemon.call("reload");
        }
        return 0;
    }
}
