package org.freehep.record.source;

import java.io.IOException;

public abstract class AbstractRecordSource {
    public AbstractRecordSource(String name) {}

    public native Class<?> getRecordClass();

    public native long size();

    public native long getCurrentIndex();

    public abstract Object getCurrentRecord() throws IOException;

    public native boolean supportsNext();

    public native boolean hasNext();

    public native void next() throws IOException, NoSuchRecordException;

    public native boolean supportsRewind();

    public native void rewind() throws IOException;

    public native void close() throws IOException;
}
