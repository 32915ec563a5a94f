package hep.aida;

import java.io.IOException;

public interface ITreeFactory {
    ITree create();

    ITree create(String store, String type, boolean readOnly, boolean createNew, String options) throws IOException;
}
