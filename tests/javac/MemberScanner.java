import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.*;

/** Scans the members of classes, but not lambdas or classes inside code, of which Lacuna reads nothing. */
abstract class MemberScanner extends TreePathScanner<Void, Void> {
    final Trees trees;
    final Types types;
    final Elements elements;
    final Names names;
    final Facts facts;

    MemberScanner(JavacTask task, Names names, Facts facts) {
        trees = Trees.instance(task);
        types = task.getTypes();
        elements = task.getElements();
        this.names = names;
        this.facts = facts;
    }

    /** Called for each class before its members are scanned. */
    void enter(TypeElement type) {}

    @Override
    public Void visitClass(ClassTree tree, Void unused) {
        var type = (TypeElement) element();
        if (type.getNestingKind() == NestingKind.LOCAL || type.getNestingKind() == NestingKind.ANONYMOUS) return null;
        enter(type);
        return scan(tree.getMembers(), unused);
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree tree, Void unused) {
        return null;
    }

    @Override
    public Void visitModifiers(ModifiersTree tree, Void unused) {
        return null;
    }

    Element element() {
        return trees.getElement(getCurrentPath());
    }

    CompilationUnitTree unit() {
        return getCurrentPath().getCompilationUnit();
    }

    /** The class itself first. */
    Set<TypeElement> supertypes(TypeElement type) {
        var all = new LinkedHashSet<>(List.of(type));
        for (TypeMirror direct : types.directSupertypes(type.asType())) {
            all.addAll(supertypes((TypeElement) types.asElement(direct)));
        }
        return all;
    }

    /** The written methods of a class and its supertypes that can be overridden, and three of {@code Object}. */
    List<ExecutableElement> virtualMethods(TypeElement type) {
        var found = new ArrayList<ExecutableElement>();
        for (TypeElement owner : supertypes(type)) {
            boolean isObject = owner.getQualifiedName().contentEquals("java.lang.Object");
            if (!isObject && !names.isWritten(owner)) continue;
            for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
                boolean isKnown = isObject
                    ? Set.of("equals", "hashCode", "toString").contains(method.getSimpleName().toString())
                    : names.isWritten(method);
                if (isKnown && Collections.disjoint(method.getModifiers(), Set.of(Modifier.STATIC, Modifier.PRIVATE))) {
                    found.add(method);
                }
            }
        }
        return found;
    }
}
