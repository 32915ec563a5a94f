package hep.aida;

public interface IBaseHistogram {
    IAnnotation annotation();

    void reset();

    String title();

    void setTitle(String title);
}
