import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** A file of a program. As in Lacuna, its name need not match its classes. */
final class Source extends SimpleJavaFileObject {
    final int index;
    final String text;
    private final int[] bytes;

    Source(int index, String text) {
        super(URI.create("string:///File" + index + ".java"), Kind.SOURCE);
        this.index = index;
        this.text = text;
        bytes = new int[text.length() + 1];
        for (int at = 0; at < text.length(); at++) {
            char unit = text.charAt(at);
            bytes[at + 1] = bytes[at] + (unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3);
        }
    }

    /** javac counts UTF-16 units, and Lacuna UTF-8 bytes. */
    int offset(long position) {
        return bytes[(int) position];
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
    }
}
