package org.vmtck.base.text;

/**
 * A place in a user's file.
 *
 * @param line from 1, or 0 for the file as a whole
 */
public record Location(String file, int line) {
    /** Of a mistake that lies in no file. */
    public static final Location NONE = new Location("", 0);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
