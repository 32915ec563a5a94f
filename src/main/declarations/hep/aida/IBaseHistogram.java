package hep.aida;

public interface IBaseHistogram {
    IAnnotation annotation();

    void reset();
}
