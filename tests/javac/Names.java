import com.sun.source.tree.*;
import com.sun.source.util.*;
import com.sun.tools.javac.tree.JCTree;
import java.util.*;
import java.util.regex.*;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Types;

/**
 * The notation that both sides of the comparison use. A declaration is {@code name@FILE:OFFSET}, where its name stands;
 * one of the JDK is {@code Class}, {@code Class.field} or {@code Class.method(types)}. A span is
 * {@code FILE:START-END}.
 */
final class Names {
    private static final Pattern WORD = Pattern.compile("//.*|/\\*(?s:.*?)\\*/|[\\p{javaJavaIdentifierPart}\\\\]+");

    private final Trees trees;
    private final Types types;
    private final Map<CompilationUnitTree, Source> sources = new IdentityHashMap<>();
    private final Map<Element, String> declared = new HashMap<>();
    private final Map<Element, String> spans = new HashMap<>();

    Names(JavacTask task, List<CompilationUnitTree> units, List<Source> files) {
        trees = Trees.instance(task);
        types = task.getTypes();
        for (int index = 0; index < units.size(); index++) {
            sources.put(units.get(index), files.get(index));
            new Collector().scan(units.get(index), null);
        }
    }

    private final class Collector extends TreePathScanner<Void, Void> {
        @Override
        public Void visitClass(ClassTree tree, Void unused) {
            CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
            Matcher words = WORD.matcher(source(unit).text);
            words.find((int) Math.max(0, Math.max(start(unit, tree), end(unit, tree.getModifiers()))));
            // The keyword is passed, and the name follows.
            while (words.group().startsWith("/")) words.find();
            while (words.find() && words.group().startsWith("/")) {}
            if (!tree.getSimpleName().isEmpty()) declare(tree.getSimpleName(), words.start());
            return super.visitClass(tree, unused);
        }

        @Override
        public Void visitMethod(MethodTree tree, Void unused) {
            Element method = trees.getElement(getCurrentPath());
            Element owner = method.getEnclosingElement();
            if (end(getCurrentPath().getCompilationUnit(), tree) < 0) {
                declared.put(method, of(owner));
                spans.put(method, spans.get(owner));
            } else {
                declare((tree.getReturnType() == null ? owner : method).getSimpleName(), ((JCTree) tree).pos);
            }
            return super.visitMethod(tree, unused);
        }

        @Override
        public Void visitVariable(VariableTree tree, Void unused) {
            declare(tree.getName(), ((JCTree) tree).pos);
            return super.visitVariable(tree, unused);
        }

        private void declare(Name name, int position) {
            Source source = source(getCurrentPath().getCompilationUnit());
            Element element = trees.getElement(getCurrentPath());
            declared.put(element, name + "@" + source.index + ":" + source.offset(position));
            spans.put(element, span(source, position, Math.min(position + name.length(), source.text.length())));
        }
    }

    Source source(CompilationUnitTree unit) {
        return sources.get(unit);
    }

    long start(CompilationUnitTree unit, Tree tree) {
        return trees.getSourcePositions().getStartPosition(unit, tree);
    }

    /** Negative for a tree that javac made up. */
    long end(CompilationUnitTree unit, Tree tree) {
        return trees.getSourcePositions().getEndPosition(unit, tree);
    }

    String span(CompilationUnitTree unit, Tree tree) {
        return span(source(unit), start(unit, tree), end(unit, tree));
    }

    private static String span(Source source, long start, long end) {
        return source.index + ":" + source.offset(start) + "-" + source.offset(end);
    }

    String spanOfName(Element element) {
        return spans.get(element);
    }

    boolean isWritten(Element element) {
        return declared.containsKey(element);
    }

    String of(Element element) {
        if (element.getKind() == ElementKind.ENUM_CONSTANT) {
            var all = element.getEnclosingElement().getEnclosedElements();
            int ordinal = all.stream().filter(one -> one.getKind() == element.getKind()).toList().indexOf(element);
            return of(element.getEnclosingElement()) + "." + element.getSimpleName() + "#" + ordinal;
        }
        if (isWritten(element)) return declared.get(element);
        if (element instanceof TypeElement) return element.getSimpleName().toString();
        Element owner = element.getEnclosingElement();
        if (owner.getKind() == ElementKind.RECORD && isWritten(owner)) return at(element.getSimpleName(), owner);
        Name name = (element.getKind() == ElementKind.CONSTRUCTOR ? owner : element).getSimpleName();
        return of(owner) + "." + name + (element instanceof ExecutableElement method ? parameters(method) : "");
    }

    /** What a declaration implies stands at its name. */
    String at(CharSequence name, Element declaration) {
        return name + of(declaration).substring(of(declaration).indexOf('@'));
    }

    String parameters(ExecutableElement method) {
        var each = method.getParameters().stream().map(one -> erased(one.asType()));
        return each.collect(Collectors.joining(",", "(", ")"));
    }

    String erased(TypeMirror type) {
        if (type.getKind() == TypeKind.NULL) return "null";
        TypeMirror erased = types.erasure(type);
        if (erased instanceof ArrayType array) return erased(array.getComponentType()) + "[]";
        if (erased instanceof DeclaredType named) return of(named.asElement());
        return erased.getKind().name().toLowerCase(Locale.ROOT);
    }

    /** A constant: an integer, the bits of a `double`, a truth value, or a string's UTF-16 units. */
    static String value(Object constant, TypeMirror type) {
        if (constant == null) return "not constant";
        if (constant instanceof String text) return "=" + text.chars().boxed().toList();
        if (constant instanceof Character character) return "=" + (int) character;
        if (constant instanceof Integer number && type.getKind() == TypeKind.BOOLEAN) return "=" + (number != 0);
        if (constant instanceof Double || constant instanceof Float) {
            return "=bits " + Long.toHexString(Double.doubleToLongBits(((Number) constant).doubleValue()));
        }
        return "=" + constant;
    }
}
