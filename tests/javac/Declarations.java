import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;

/** The facts about classes, fields and methods. */
final class Declarations extends MemberScanner {
    Declarations(JavacTask task, Names names, Facts facts) {
        super(task, names, facts);
    }

    @Override
    void enter(TypeElement type) {
        String name = names.of(type);
        String kind = type.getKind().isInterface() ? "Interface"
            : type.getKind() == ElementKind.ENUM ? "Enum"
            : type.getModifiers().contains(Modifier.ABSTRACT) ? "Abstract" : "Concrete";
        facts.add("modifiers", "class " + name, name, kind);
        var written = supertypes(type).stream().filter(names::isWritten).map(names::of).sorted().toList();
        facts.add("supertypes", name, name, String.join(" ", written));
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        if (element().getKind() != ElementKind.FIELD) return null;
        var field = (VariableElement) element();
        String name = names.of(field), owner = names.of(field.getEnclosingElement());
        facts.add("modifiers", name, owner, modifiers(field, Modifier.STATIC, Modifier.FINAL));
        facts.add("signature", name, owner, names.erased(field.asType()));
        facts.add("constant", name, owner, Names.value(field.getConstantValue(), field.asType()));
        return null;
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
        var method = (ExecutableElement) element();
        String name = names.of(method), owner = names.of(method.getEnclosingElement());
        if (name.equals(owner)) return null;
        facts.add("modifiers", name, owner, modifiers(method, Modifier.STATIC, Modifier.ABSTRACT));
        boolean isConstructor = method.getKind() == ElementKind.CONSTRUCTOR;
        String result = isConstructor ? "" : names.erased(method.getReturnType());
        facts.add("signature", name, owner, names.parameters(method) + result);
        if (!isConstructor) facts.add("overrides", name, owner, String.join(" ", overridden(method)));
        return null;
    }

    /** Directly or not: a method in between can pass on one that is private to its package. */
    private SortedSet<String> overridden(ExecutableElement method) {
        var owner = (TypeElement) method.getEnclosingElement();
        var found = new TreeSet<String>();
        for (ExecutableElement other : virtualMethods(owner)) {
            boolean overrides = elements.overrides(method, other, owner) || overridesUninherited(method, other);
            if (overrides && found.add(names.of(other))) found.addAll(overridden(other));
        }
        return found;
    }

    /**
     * Within its package a method is overridden even if a class of another package stands in between (JLS 8.4.8.1).
     * The JVM agrees, but {@code Elements.overrides} asks that it be inherited.
     */
    private boolean overridesUninherited(ExecutableElement method, ExecutableElement other) {
        Element owner = method.getEnclosingElement();
        return Collections.disjoint(other.getModifiers(), Set.of(Modifier.PUBLIC, Modifier.PROTECTED))
            && !method.getModifiers().contains(Modifier.STATIC)
            && owner != other.getEnclosingElement()
            && method.getSimpleName().equals(other.getSimpleName())
            && elements.getPackageOf(method) == elements.getPackageOf(other)
            && types.isSubsignature(
                (ExecutableType) method.asType(),
                (ExecutableType) types.asMemberOf((DeclaredType) owner.asType(), other));
    }

    private static String modifiers(Element element, Modifier... asked) {
        return Arrays.stream(asked).filter(element.getModifiers()::contains).toList().toString();
    }
}
