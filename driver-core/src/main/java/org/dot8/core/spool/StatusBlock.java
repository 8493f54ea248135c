package org.dot8.core.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.CRC32;
import org.dot8.core.embosser.Stage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;

/**
 * The text at the start of a spool file (docs/spool.md). It fills one disk sector and is rewritten in place, so that
 * a power cut leaves the old block or the new one, and a full disk cannot stop a running job.
 */
final class StatusBlock {
    static final int SIZE = 512;

    private static final Messages MESSAGES = Messages.of(StatusBlock.class);
    private static final String MAGIC = "dot8-spool";
    private static final String VERSION = "2";
    private static final String VERSION_WITHOUT_DEVICE = "1";
    private static final int TEXT_SIZE = SIZE - "\ncrc32 00000000\n".length();

    /** What the embosser and the owner may take, which leaves room for every other field. */
    private static final int NAMES_SIZE = 320;

    private StatusBlock() {}

    static byte[] write(JobStatus job) throws Dot8Exception {
        String fields = String.join(
                "\n",
                MAGIC + " " + VERSION,
                "embosser " + Messages.printable(job.embosser()),
                "owner " + Messages.printable(job.owner()),
                "accepted " + job.accepted().getEpochSecond(),
                "pages " + job.pages(),
                "sent " + job.pagesSent(),
                "state " + job.state(),
                "stage " + job.stage().name().toLowerCase(Locale.ROOT),
                "device " + job.device(),
                "reason ");
        if ((job.embosser() + job.owner()).getBytes(UTF_8).length > NAMES_SIZE) {
            throw MESSAGES.failure("names.long", job.embosser(), job.owner());
        }
        byte[] block = new byte[SIZE];
        Arrays.fill(block, (byte) ' ');
        // The encoder stops at the last whole character that fits, so only a long reason is ever cut.
        UTF_8.newEncoder()
                .encode(
                        CharBuffer.wrap(fields + Messages.printable(job.reason())),
                        ByteBuffer.wrap(block, 0, TEXT_SIZE),
                        true);
        ByteBuffer.wrap(block).put(TEXT_SIZE, checkLine(block).getBytes(UTF_8));
        return block;
    }

    static JobStatus read(long id, byte[] block) throws Dot8Exception {
        var fields = new HashMap<String, String>();
        String text = new String(block, UTF_8);
        text.lines()
                .map(line -> line.split(" ", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> fields.putIfAbsent(parts[0], parts[1]));
        String version = fields.getOrDefault(MAGIC, VERSION);
        if (!version.equals(VERSION) && !version.equals(VERSION_WITHOUT_DEVICE)) {
            throw MESSAGES.failure("block.version", version, VERSION);
        }
        if (block.length != SIZE || !text.endsWith(checkLine(block))) {
            throw MESSAGES.failure("block.damaged");
        }
        try {
            int pages = Integer.parseInt(fields.getOrDefault("pages", ""));
            int sent = Integer.parseInt(fields.getOrDefault("sent", ""));
            if (sent < 0 || sent > pages) {
                throw MESSAGES.failure("block.damaged");
            }
            return new JobStatus(
                    id,
                    fields.getOrDefault("embosser", ""),
                    fields.getOrDefault("owner", ""),
                    Instant.ofEpochSecond(Long.parseLong(fields.getOrDefault("accepted", ""))),
                    pages,
                    sent,
                    JobState.valueOf(fields.getOrDefault("state", "").toUpperCase(Locale.ROOT)),
                    Stage.valueOf(fields.getOrDefault("stage", "").toUpperCase(Locale.ROOT)),
                    fields.getOrDefault("device", ""),
                    fields.getOrDefault("reason", "").strip());
        } catch (IllegalArgumentException | DateTimeException e) {
            throw MESSAGES.failure(e, "block.damaged");
        }
    }

    private static String checkLine(byte[] block) {
        var checksum = new CRC32();
        checksum.update(block, 0, TEXT_SIZE);
        return "\ncrc32 " + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\n";
    }
}
