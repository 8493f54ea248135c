package org.dot8.core.spool;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dot8.core.embosser.PrintJob;
import org.dot8.core.platform.Storage;
import org.dot8.messages.Dot8Exception;
import org.dot8.messages.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The spool's files, one for each job. Whatever a method has written is on the disk when it returns. */
final class SpoolFolder implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(SpoolFolder.class);
    private static final Messages MESSAGES = Messages.of(SpoolFolder.class);
    private static final String JOB = ".job";
    private static final String UNFINISHED = ".new";
    private static final String DAMAGED = ".damaged";
    private static final Pattern NAME = Pattern.compile("[1-9]\\d{0,14}\\.[a-z]+");

    private final Storage storage;
    private final Path folder;
    private final FileChannel lock;

    private SpoolFolder(Storage storage, Path folder, FileChannel lock) {
        this.storage = storage;
        this.folder = folder;
        this.lock = lock;
    }

    /** Makes the folder if need be, closes it to other users, and locks it against other daemons. */
    static SpoolFolder open(Storage storage, Path path) throws IOException {
        Path folder = path.toAbsolutePath();
        FileChannel lock;
        try {
            createDurably(storage, folder);
            storage.makePrivate(folder);
            lock = storage.openPrivate(folder.resolve("lock"));
        } catch (IOException e) {
            throw MESSAGES.failure(e, "folder.unusable", folder, Dot8Exception.describe(e));
        }
        if (!tryLock(lock)) {
            lock.close();
            throw MESSAGES.failure("folder.taken", folder);
        }
        return new SpoolFolder(storage, folder, lock);
    }

    private static void createDurably(Storage storage, Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createDurably(storage, parent);
            Files.createDirectories(folder);
            storage.sync(parent);
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    /** Reads the status of every job, and clears up after a crash. A file that cannot be read is set aside. */
    List<JobStatus> load() throws IOException {
        for (long id : numbers(UNFINISHED)) {
            Files.delete(file(id, UNFINISHED));
        }
        var jobs = new ArrayList<JobStatus>();
        for (long id : numbers(JOB)) {
            try {
                jobs.add(read(id));
            } catch (IOException e) {
                setAside(id, e);
            }
        }
        return jobs;
    }

    private JobStatus read(long id) throws IOException {
        try (InputStream in = Files.newInputStream(file(id, JOB))) {
            JobStatus job = StatusBlock.read(id, in.readNBytes(StatusBlock.SIZE));
            if (job.state().isFinished() && in.read() >= 0) {
                update(job);
            }
            return job;
        }
    }

    /** Returns the highest number that a job has had. */
    long lastId() throws IOException {
        return Stream.concat(numbers(JOB).stream(), numbers(DAMAGED).stream()).reduce(0L, Math::max);
    }

    /** Stores a job whole, or leaves nothing of it. */
    void create(JobStatus job, InputStream pages) throws IOException {
        Path unfinished = file(job.id(), UNFINISHED);
        try {
            try (FileChannel channel = storage.openPrivate(unfinished)) {
                OutputStream out = Channels.newOutputStream(channel);
                out.write(StatusBlock.write(job));
                pages.transferTo(out);
                channel.force(true);
            }
            storage.rename(unfinished, file(job.id(), JOB));
            storage.sync(folder);
        } catch (IOException e) {
            Files.deleteIfExists(unfinished);
            delete(job.id());
            throw new TryLaterException(MESSAGES.get("store.failed", Dot8Exception.describe(e), folder), e);
        }
    }

    /** Records a job's new status, and deletes its pages if it is finished. */
    void update(JobStatus job) throws IOException {
        try (FileChannel channel = FileChannel.open(file(job.id(), JOB), WRITE)) {
            for (var block = ByteBuffer.wrap(StatusBlock.write(job)); block.hasRemaining(); ) {
                channel.write(block);
            }
            channel.force(false);
            if (job.state().isFinished()) {
                channel.truncate(StatusBlock.SIZE);
            }
        } catch (IOException e) {
            throw MESSAGES.failure(e, "update.failed", job.id(), Dot8Exception.describe(e));
        }
    }

    /** Checks a job's pages, and returns them. */
    PrintJob pages(long id) throws IOException {
        return PrintJob.read(file(id, JOB), StatusBlock.SIZE);
    }

    boolean has(long id) {
        return !Files.notExists(file(id, JOB));
    }

    void delete(long id) throws IOException {
        Files.deleteIfExists(file(id, JOB));
    }

    void setAside(long id, IOException cause) {
        LOG.error("{} {}", describeDamaged(id), Dot8Exception.describe(cause));
        try {
            storage.rename(file(id, JOB), file(id, DAMAGED));
        } catch (IOException e) {
            LOG.error("{}", Dot8Exception.describe(e));
        }
    }

    /** Returns a sentence for each file that has been set aside and is still there. */
    List<String> damage() throws IOException {
        return numbers(DAMAGED).stream().map(this::describeDamaged).toList();
    }

    private String describeDamaged(long id) {
        return MESSAGES.get("file.damaged", id, file(id, DAMAGED));
    }

    private List<Long> numbers(String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending) && NAME.matcher(name).matches())
                    .map(name -> Long.valueOf(name.substring(0, name.indexOf('.'))))
                    .sorted()
                    .toList();
        }
    }

    private Path file(long id, String ending) {
        return folder.resolve(id + ending);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
