package hep.aida;

public interface IFillStyle extends IBaseStyle {}
