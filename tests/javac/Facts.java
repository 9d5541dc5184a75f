import java.util.*;

/** The lines of an answer. */
final class Facts {
    final List<String> lines = new ArrayList<>();

    /** The owner is the method or class whose refusal excuses the fact. */
    void add(String kind, String subject, String owner, Collection<String> answers) {
        lines.add(String.join("\t", kind, subject, owner, String.join("\t", answers)));
    }

    void add(String kind, String subject, String owner, String answer) {
        add(kind, subject, owner, List.of(answer));
    }
}
