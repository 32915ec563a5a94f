package hep.caliburn.io;

/** Keeps text as text in XML and HTML. */
public final class Markup {
    private Markup() {}

    /** For element content and attribute values in double quotes. */
    public static String escape(String text) {
        return content(text).replace(">", "&gt;").replace("\"", "&quot;").replace("\n", "&#10;");
    }

    /** For element content only, and easier to read. */
    public static String content(String text) {
        return text.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("]]>", "]]&gt;");
    }

    /** The reverse of {@link #content}. */
    public static String unescape(String text) {
        return text.replace("&gt;", ">").replace("&lt;", "<").replace("&amp;", "&");
    }
}
