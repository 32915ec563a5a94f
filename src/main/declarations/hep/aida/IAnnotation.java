package hep.aida;

public interface IAnnotation {
    boolean hasKey(String key);

    void addItem(String key, String value, boolean sticky);

    String value(String key);
}
