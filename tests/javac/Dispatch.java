import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import java.io.*;
import java.lang.reflect.*;
import java.net.URI;
import java.util.*;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.*;
import javax.tools.*;

/**
 * Which body a virtual call runs, as the JVM says. A copy of the program is compiled in which each method only throws
 * its own name, and each method is called on an object of each concrete class that has it.
 */
final class Dispatch extends MemberScanner {
    private record Edit(int file, long start, long end, String text) {}

    /** A call, with the binary names that reflection needs, and the answer if no written body runs. */
    private record Probe(
        String subject, String owner, String receiver, String declarer, String method, List<String> parameters,
        String unwritten) {}

    private final List<Edit> edits = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();
    private final Set<String> natives = new HashSet<>();

    Dispatch(JavacTask task, Names names, Facts facts) {
        super(task, names, facts);
    }

    @Override
    void enter(TypeElement type) {
        if (type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT)) return;
        for (ExecutableElement method : virtualMethods(type)) {
            var parameters = method.getParameters().stream().map(one -> binaryName(one.asType())).toList();
            boolean isRecord = type.getKind() == ElementKind.RECORD;
            String unwritten = isRecord ? names.at(method.getSimpleName(), type) : "the library's";
            probes.add(new Probe(names.of(type) + " " + names.of(method), names.of(type), binaryName(type.asType()),
                binaryName(method.getEnclosingElement().asType()), method.getSimpleName().toString(), parameters,
                unwritten));
        }
    }

    private String binaryName(TypeMirror type) {
        TypeMirror erased = types.erasure(type);
        if (erased instanceof ArrayType array) return binaryName(array.getComponentType()) + "[]";
        if (erased instanceof DeclaredType named) {
            return elements.getBinaryName((TypeElement) named.asElement()).toString();
        }
        return names.erased(erased);
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
        if (tree.getReturnType() == null) return null;
        String body = "{ throw new java.lang.InternalError(\"" + names.of(element()) + "\"); }";
        if (tree.getBody() != null) replace(tree.getBody(), body);
        // A native method has no code to run.
        if (element().getModifiers().contains(Modifier.NATIVE)) natives.add(element().getSimpleName().toString());
        return null;
    }

    /** Making an object initialises its class, which must then run none of the program's code. */
    @Override
    public Void visitBlock(BlockTree tree, Void unused) {
        Element owner = trees.getElement(getCurrentPath().getParentPath());
        boolean isPlainEnum = owner.getKind() == ElementKind.ENUM
            && owner.getEnclosedElements().stream().noneMatch(member -> member.getKind() == ElementKind.FIELD);
        if (tree.isStatic() || isPlainEnum) replace(tree, "");
        return null;
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        var field = (VariableElement) element();
        boolean isStatic = field.getKind() == ElementKind.FIELD && field.getModifiers().contains(Modifier.STATIC);
        if (!isStatic || field.getConstantValue() != null) return null;
        TypeKind kind = field.asType().getKind();
        String zero = kind == TypeKind.BOOLEAN ? "false" : kind.isPrimitive() ? "0" : "null";
        if (tree.getInitializer() != null) {
            replace(tree.getInitializer(), zero);
        } else {
            long separator = names.end(unit(), tree) - 1;
            edits.add(new Edit(file(), separator, separator, " = " + zero));
        }
        return null;
    }

    private int file() {
        return names.source(unit()).index;
    }

    private void replace(Tree tree, String text) {
        edits.add(new Edit(file(), names.start(unit(), tree), names.end(unit(), tree), text));
    }

    void run(List<Source> sources) {
        var texts = sources.stream().map(source -> new StringBuilder(source.text)).toList();
        edits.sort(Comparator.comparing(Edit::start).reversed());
        edits.forEach(edit -> texts.get(edit.file).replace((int) edit.start, (int) edit.end, edit.text));
        var copies = sources.stream().map(one -> new Source(one.index, texts.get(one.index).toString())).toList();
        ClassLoader loader = compile(copies);
        for (Probe probe : probes) {
            if (natives.contains(probe.method)) continue;
            try {
                facts.add("dispatch", probe.subject, probe.owner, call(loader, probe));
            } catch (ReflectiveOperationException | LinkageError | InternalError unanswered) {
                facts.add("unanswered", probe.subject, probe.owner, unanswered.getClass().getSimpleName());
            }
        }
    }

    private static String call(ClassLoader loader, Probe probe) throws ReflectiveOperationException {
        Method method = Arrays.stream(loader.loadClass(probe.declarer).getDeclaredMethods())
            .filter(one -> one.getName().equals(probe.method) && !one.isBridge())
            .filter(one -> probe.parameters.equals(parameters(one).map(Class::getTypeName).toList()))
            .findFirst().orElseThrow();
        Object[] zeros = parameters(method).map(type -> Array.get(Array.newInstance(type, 1), 0)).toArray();
        Field field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        Object receiver = ((sun.misc.Unsafe) field.get(null)).allocateInstance(loader.loadClass(probe.receiver));
        method.setAccessible(true);
        try {
            method.invoke(receiver, zeros);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof LinkageError error) throw error;
            // The JDK's `toString` calls other methods.
            String name = thrown.getCause() instanceof InternalError ? thrown.getCause().getMessage() : "";
            if (name.startsWith(probe.method + "@")) return name;
        }
        return probe.unwritten;
    }

    private static Stream<Class<?>> parameters(Method method) {
        return Arrays.stream(method.getParameterTypes());
    }

    private static ClassLoader compile(List<Source> sources) {
        var classes = new HashMap<String, ByteArrayOutputStream>();
        var files = new ForwardingJavaFileManager<JavaFileManager>(Oracle.FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("bytes:///Class.class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        if (!Oracle.task(files, diagnostics, sources).call()) {
            throw new IllegalStateException("the copy does not compile: " + diagnostics.getDiagnostics());
        }
        return new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) throw new ClassNotFoundException(name);
                return defineClass(name, classes.get(name).toByteArray(), 0, classes.get(name).size());
            }
        };
    }
}
