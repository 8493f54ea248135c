package org.dot8.service.room.press;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dot8.service.output.Proof;
import org.dot8.service.room.Person;
import org.dot8.service.room.Refusal;

/** One person's document in a folder of its own, which also takes all that is made from it. */
public final class Upload implements Closeable {
    private final Uploads store;
    private final Person person;
    private final String name;
    private final Path folder;
    private List<Path> files = List.of();
    private long charged;

    Upload(Uploads store, Person person, String name, Path folder) {
        this.store = store;
        this.person = person;
        this.name = name;
        this.folder = folder;
    }

    /** Returns what its owner calls it. No file has this name. */
    public String name() {
        return name;
    }

    public byte[] head(int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(files.get(0))) {
            return in.readNBytes(bytes);
        }
    }

    /** Makes a document of each PDF, where a print server has sent several end to end. */
    public void partJoinedPdfs() throws IOException {
        files = JoinedPdfs.part(files.get(0));
    }

    @Override
    public synchronized void close() throws IOException {
        store.charge(person, -charged);
        charged = 0;
        Uploads.deleteTree(folder);
    }

    Person person() {
        return person;
    }

    Path folder() {
        return folder;
    }

    List<Path> files() {
        return files;
    }

    void fill(InputStream content, String ending) throws IOException {
        files = List.of(folder.resolve("document" + ending));
        try (OutputStream out = Files.newOutputStream(files.get(0))) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count; (count = content.read(buffer)) >= 0; out.write(buffer, 0, count)) {
                size += count;
                Uploads.checkSize(size);
                charge(count);
            }
        }
    }

    /** Counts bytes in the folder against the person's share. */
    synchronized void charge(long bytes) throws Refusal {
        store.charge(person, bytes);
        charged += bytes;
    }

    /** Deletes a proof that another has replaced. */
    public void drop(Proof proof) throws IOException {
        charge(-Files.size(proof.file()));
        Files.delete(proof.file());
    }
}
