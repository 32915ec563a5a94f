package hep.aida;

public interface ITree {
    IManagedObject find(String path);

    void mkdirs(String path);

    void mount(String path, ITree tree, String pathInTree);

    String[] listObjectNames(String path);

    String[] listObjectTypes(String path);
}
