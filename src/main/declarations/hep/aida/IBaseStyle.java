package hep.aida;

public interface IBaseStyle {
    boolean setParameter(String name, String value);

    boolean setVisible(boolean visible);
}
