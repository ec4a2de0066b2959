package paike.formats.sheet;

import java.io.Serializable;

/** A file as a user gave it. Its name only serves to tell them where a fault lies: the content decides how it is read. */
@SuppressWarnings("ArrayRecordComponent") // A copy of up to 50 MB would protect nothing.
public record InputFile(String name, byte[] bytes) implements Serializable {}
