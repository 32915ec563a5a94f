package org.freehep.record.source;

@SuppressWarnings("serial")
public class NoSuchRecordException extends Exception {}
