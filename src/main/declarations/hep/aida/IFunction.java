package hep.aida;

public interface IFunction {}
