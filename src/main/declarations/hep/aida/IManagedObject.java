package hep.aida;

public interface IManagedObject {}
