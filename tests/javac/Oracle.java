import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.*;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.FutureTask;
import javax.tools.*;

/**
 * Says what javac makes of each program on standard input.
 *
 * <p>A request is the number of files, then each file's length and UTF-8 bytes; a number is four bytes, big-endian. The
 * answer is lines of fields between tabs, then an empty line. They are either all {@code error FILE LINE CODE}, or all
 * {@code KIND SUBJECT OWNER ANSWER…}, where each answer is a right one. {@link Names} says how things are named.
 * After the error {@code time limit} the oracle ends. The property {@code limit} gives that in seconds.
 */
public final class Oracle {
    private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("limit"));
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    private static final List<String> OPTIONS = List.of(
        "-proc:none", "-Xlint:none", "-nowarn", "-g:none", "--limit-modules", "java.base", "-Xmaxerrs", "10000",
        "-XDshould-stop.ifError=FLOW", "-XDallowStringFolding=false", "-XDrawDiagnostics");

    public static void main(String[] arguments) throws Exception {
        ((StandardJavaFileManager) FILES).setLocation(StandardLocation.CLASS_PATH, List.of());
        var in = new DataInputStream(new BufferedInputStream(System.in));
        var out = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
        for (int count = in.readInt(); count > 0; count = in.readInt()) {
            var sources = new ArrayList<Source>();
            for (int index = 0; index < count; index++) {
                sources.add(new Source(index, new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8)));
            }
            var answer = new FutureTask<>(() -> answer(sources));
            var worker = new Thread(answer);
            worker.start();
            boolean isInTime = endsInTime(worker);
            (isInTime ? answer.get() : List.of("error\t0\t0\ttime limit")).forEach(out::println);
            out.println();
            out.flush();
            if (!isInTime) System.exit(1);
        }
    }

    /** javac never ends on some wrong programs. The limit is on processor time, so a busy machine does not reach it. */
    private static boolean endsInTime(Thread worker) throws InterruptedException {
        while (worker.isAlive()) {
            worker.join(500);
            if (ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) > LIMIT.toNanos()) return false;
        }
        return true;
    }

    static JavacTask task(JavaFileManager files, DiagnosticListener<JavaFileObject> listener, List<Source> sources) {
        return (JavacTask) COMPILER.getTask(Writer.nullWriter(), files, listener, OPTIONS, null, sources);
    }

    private static List<String> answer(List<Source> sources) throws IOException {
        var errors = new ArrayList<String>();
        JavacTask task = task(FILES, diagnostic -> {
            if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
            int file = diagnostic.getSource() instanceof Source source ? source.index : 0;
            errors.add("error\t" + file + "\t" + Math.max(1, diagnostic.getLineNumber()) + "\t" + diagnostic.getCode());
        }, sources);
        try {
            var units = new ArrayList<CompilationUnitTree>();
            task.parse().forEach(units::add);
            if (errors.isEmpty()) task.analyze();
            if (!errors.isEmpty()) return errors;

            var facts = new Facts();
            var names = new Names(task, units, sources);
            var declarations = new Declarations(task, names, facts);
            var expressions = new Expressions(task, names, facts);
            var dispatch = new Dispatch(task, names, facts);
            for (CompilationUnitTree unit : units) {
                declarations.scan(unit, null);
                expressions.scan(unit, null);
                dispatch.scan(unit, null);
            }
            // Erasure rewrites the trees, so it comes last. It can still find an error: a cast to a hidden class.
            expressions.erase(units);
            if (!errors.isEmpty()) return errors;
            expressions.lower(units);
            if (!errors.isEmpty()) return errors;
            dispatch.run(sources);
            return facts.lines;
        } catch (RuntimeException | AssertionError | StackOverflowError crash) {
            // javac has faults of its own, mostly in recovering from errors.
            if (errors.isEmpty()) errors.add("error\t0\t0\tcrash: " + crash.toString().replaceAll("\\s", " "));
            return errors;
        }
    }
}
