package hep.aida;

public interface ILineStyle extends IBaseStyle {}
