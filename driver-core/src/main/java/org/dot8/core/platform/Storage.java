package org.dot8.core.platform;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/** Where the system keeps a user's files, and how it makes them private and lasting. */
public interface Storage {
    /** Returns the user's folder for what must outlive a run. It need not exist. */
    Path stateFolder();

    /** Returns the places of the configuration file; the first that exists counts. */
    List<Path> configurationFiles();

    /** Tells whether a path is a pipe or a device, which takes bytes as they come and cannot be replaced. */
    boolean isStream(Path path);

    /** Closes a folder to other users. */
    void makePrivate(Path folder) throws IOException;

    /** Opens a file of a private folder for writing, new or emptied. */
    FileChannel openPrivate(Path file) throws IOException;

    /** Gives a draft the permissions of the file that it is to replace. */
    void copyPermissions(Path file, Path draft) throws IOException;

    /** Renames a closed file in one step, over any file that has the new name. */
    void rename(Path from, Path to) throws IOException;

    /** Returns once a folder's new and renamed entries are on the disk. */
    void sync(Path folder) throws IOException;
}
