import com.sun.source.tree.*;
import com.sun.source.util.*;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.*;
import com.sun.tools.javac.tree.*;
import com.sun.tools.javac.util.*;
import java.util.*;
import java.util.List;
import javax.lang.model.element.*;
import javax.lang.model.element.Name;
import javax.lang.model.type.*;

/** The facts about code. The public API shows neither constant expressions nor erasure, so this uses javac's own. */
final class Expressions extends MemberScanner {
    /** An expression's spans, with and without its parentheses, and the erased types that it may be given. */
    private record Seen(String spans, String owner, Set<String> types, Tree parent, Tree whole) {}

    private final Context context;
    private final Map<Tree, Seen> seen = new LinkedHashMap<>();
    /** The expressions in inner classes that use an object without naming it. */
    private final Map<Tree, Seen> unnamed = new LinkedHashMap<>();
    /** The calls with a format, whose arguments Lacuna turns into text and does not box. */
    private final Set<Tree> formatted = new HashSet<>();
    /** For each view of a map, the span of the map. Lacuna's loop goes over the map itself. */
    private final Map<Tree, String> viewed = new HashMap<>();
    /** Inside a constant expression, which may be folded whole. */
    private boolean isFolded;

    Expressions(JavacTask task, Names names, Facts facts) {
        super(task, names, facts);
        context = ((BasicJavacTask) task).getContext();
    }

    @Override
    public Void visitImport(ImportTree tree, Void unused) {
        return null;
    }

    @Override
    public Void visitVariable(VariableTree tree, Void unused) {
        return element().getKind() == ElementKind.ENUM_CONSTANT ? null : scan(tree.getInitializer(), unused);
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        if (!(tree instanceof JCTree.JCExpression expression) || getCurrentPath() == null) {
            return super.scan(tree, unused);
        }
        var path = new TreePath(getCurrentPath(), tree);
        boolean wasFolded = isFolded;
        if (isValue(path)) {
            describe(path, expression);
            isFolded |= expression.type.constValue() != null;
        }
        super.scan(tree, unused);
        isFolded = wasFolded;
        return null;
    }

    private boolean isValue(TreePath path) {
        Tree tree = path.getLeaf(), parent = path.getParentPath().getLeaf();
        return ((JCTree) tree).type != null && switch (tree.getKind()) {
            case IDENTIFIER, MEMBER_SELECT -> trees.getElement(path) instanceof VariableElement variable
                && !variable.getSimpleName().contentEquals("super");
            case PARENTHESIZED, PRIMITIVE_TYPE, ARRAY_TYPE, PARAMETERIZED_TYPE, UNION_TYPE, INTERSECTION_TYPE,
                ANNOTATED_TYPE, EXTENDS_WILDCARD, SUPER_WILDCARD, UNBOUNDED_WILDCARD, TYPE_ANNOTATION -> false;
            // Lacuna has one node for `a + b + c`.
            default -> !(tree instanceof BinaryTree && parent instanceof BinaryTree sum && sum.getLeftOperand() == tree);
        };
    }

    private void describe(TreePath path, JCTree.JCExpression tree) {
        Element member = member(path), meant = trees.getElement(path);
        String owner = names.of(member);
        if (names.end(unit(), tree) < 0) {
            // The `super()` that javac adds stands at the constructor's name.
            if (tree instanceof MethodInvocationTree && member.getEnclosingElement().getKind() == ElementKind.CLASS) {
                facts.add("call", names.spanOfName(member), owner, names.of(meant));
                noteUnnamed(tree, meant, member, new Seen(names.spanOfName(member), owner, Set.of(), null, null));
            }
            return;
        }
        String spans = names.span(unit(), tree);
        TreePath up = path.getParentPath();
        for (; up.getLeaf() instanceof ParenthesizedTree; up = up.getParentPath()) {
            spans += "," + names.span(unit(), up.getLeaf());
        }
        Object constant = tree.type.constValue();
        String value = Names.value(constant, tree.type);
        if (tree instanceof MethodInvocationTree || tree instanceof NewClassTree) {
            facts.add("call", spans, owner, targets(tree, (ExecutableElement) meant));
            noteBuiltIn(tree, names.of(meant));
        } else if (meant instanceof VariableElement variable && !isBuiltIn(variable)) {
            // An operand need not be there: it is part of a constant, or a local before a static member.
            // Also through an object, where it is no constant expression, a constant variable has its value.
            String held = Names.value(variable.getConstantValue(), variable.asType());
            boolean isIdle = !variable.getKind().isField() && up.getLeaf() instanceof MemberSelectTree
                && trees.getElement(up).getModifiers().contains(Modifier.STATIC);
            // A constant's initialiser is folded to a value of the constant's own type.
            String stored = up.getLeaf() instanceof VariableTree && trees.getElement(up) instanceof VariableElement target
                ? Names.value(target.getConstantValue(), target.asType()) : held;
            // A compact constructor does not write its parameters.
            boolean isImplied = variable.getKind() == ElementKind.PARAMETER
                && (((Symbol) member).flags() & com.sun.tools.javac.code.Flags.COMPACT_RECORD_CONSTRUCTOR) != 0;
            String name = isImplied ? names.at(variable.getSimpleName(), member) : names.of(variable);
            facts.add(isFolded || isIdle ? "operand" : "name", spans, owner, List.of(name, held, stored));
        } else if (tree.getKind() == Tree.Kind.PLUS && names.erased(tree.type).equals("String") && !isFolded) {
            facts.add("concatenation", spans, owner, value);
        }
        Set<String> types = typesOf(tree);
        if (constant != null && up.getLeaf() instanceof VariableTree) types.add(names.erased(trees.getTypeMirror(up)));
        if (constant instanceof Integer && up.getLeaf() instanceof CaseTree) types.add("int");
        seen.put(tree, new Seen(spans, owner, types, up.getLeaf(), whole(tree, up)));
        boolean isBeforeStatic = up.getLeaf() instanceof MemberSelectTree
            && trees.getElement(up).getModifiers().contains(Modifier.STATIC);
        if (constant == null && !isFolded && !isBeforeStatic) noteUnnamed(tree, meant, member, seen.get(tree));
    }

    /**
     * A virtual call of the JDK runs the same body whichever of the receiver's supertypes declares the method, and the
     * library need not declare it where the JDK does.
     */
    private Set<String> targets(JCTree tree, ExecutableElement method) {
        var found = new LinkedHashSet<>(List.of(names.of(method)));
        if (!names.isWritten(method.getEnclosingElement()) && !method.getModifiers().contains(Modifier.STATIC)
                && tree instanceof JCTree.JCMethodInvocation call && call.meth instanceof JCTree.JCFieldAccess access
                && method.getKind() == ElementKind.METHOD && !access.selected.toString().endsWith("super")
                && types.asElement(types.erasure(access.selected.type)) instanceof TypeElement receiver) {
            for (TypeElement owner : supertypes(receiver)) {
                boolean hasIt = supertypes(owner).stream()
                    .anyMatch(one -> ((Symbol) one).members().findFirst(access.name) != null);
                if (names.isWritten(owner) || !hasIt) continue;
                found.add(names.of(owner) + "." + method.getSimpleName() + names.parameters(method));
            }
        }
        return found;
    }

    private void noteBuiltIn(JCTree tree, String target) {
        if (target.matches("(String|PrintStream)\\.(format|printf)\\(.*")) formatted.add(tree);
        if (target.matches("\\w*Map\\.(keySet|values|entrySet)\\(\\)")
                && ((JCTree.JCMethodInvocation) tree).meth instanceof JCTree.JCFieldAccess access) {
            viewed.put(tree, "," + names.span(unit(), access.selected));
            viewed.put(access, "");
        }
    }

    /** The conditional or {@code switch} whose value this may be. {@code up} is its place, outside any parentheses. */
    private static Tree whole(JCTree tree, TreePath up) {
        if (up.getLeaf() instanceof JCTree.JCConditional choice) {
            return TreeInfo.skipParens(choice.cond) == tree ? null : choice;
        } else if (up.getLeaf() instanceof JCTree.JCCase arm && arm.body != null && TreeInfo.skipParens(arm.body) == tree) {
            return up.getParentPath().getLeaf();
        }
        return up.getLeaf() instanceof JCTree.JCYield yield ? yield.target : null;
    }

    private void noteUnnamed(JCTree tree, Element meant, Element member, Seen place) {
        if (meant == null || meant.getModifiers().contains(Modifier.STATIC)) return;
        boolean isSimple = tree instanceof JCTree.JCMethodInvocation call ? call.meth instanceof IdentifierTree
            : tree instanceof NewClassTree creation ? creation.getEnclosingExpression() == null
            : tree instanceof IdentifierTree ? meant.getKind().isField() && !isBuiltIn((VariableElement) meant)
            : tree instanceof MemberSelectTree && meant.getSimpleName().contentEquals("this");
        boolean needsObject = meant.getKind() != ElementKind.CONSTRUCTOR || ((Symbol) meant).owner.hasOuterInstance();
        if (isSimple && needsObject && ((Symbol) member).enclClass().hasOuterInstance()) unnamed.put(tree, place);
    }

    private static boolean isBuiltIn(VariableElement variable) {
        Name name = variable.getSimpleName();
        boolean isOfArray = variable.getEnclosingElement() instanceof TypeElement owner
            && owner.getQualifiedName().contentEquals("Array")
            && owner.getEnclosingElement().getKind() == ElementKind.OTHER;
        return name.contentEquals("this") || name.contentEquals("class") || isOfArray;
    }

    /** None for a conditional or `switch` that takes its type from its place, and is not converted there. */
    private Set<String> typesOf(JCTree.JCExpression tree) {
        var found = new LinkedHashSet<String>();
        if (tree instanceof SwitchExpressionTree) return found;
        if (tree instanceof ConditionalExpressionTree && tree.isPoly()) return found;
        found.add(names.erased(tree.type));
        Type bound = tree.type;
        while (bound instanceof Type.TypeVar variable) bound = variable.getUpperBound();
        if (bound.getKind() == TypeKind.INTERSECTION) {
            ((IntersectionType) bound).getBounds().forEach(one -> found.add(names.erased(one)));
        }
        // Lacuna does not take these for types. It has `Object`, and refuses a call whose target depends on them.
        var unloaded = Set.of("Serializable", "Cloneable", "Comparable", "Constable", "ConstantDesc", "Record", "Enum", "Number");
        // It also erases an intersection of interfaces to `Object`, and refuses what depends on that.
        boolean isOfInterfaces = bound instanceof Type.IntersectionClassType all && all.allInterfaces;
        if (tree instanceof ConditionalExpressionTree && (isOfInterfaces || unloaded.containsAll(found))) {
            found.add("Object");
        }
        // An assignment narrows a constant that fits.
        if (tree.type.constValue() instanceof Integer number && tree.type.getKind() != TypeKind.BOOLEAN) {
            if (number == number.byteValue()) found.add("byte");
            if (number == number.shortValue()) found.add("short");
            if (number == (char) (int) number) found.add("char");
        }
        return found;
    }

    /** The method around an expression, or the class of an initialiser. */
    private Element member(TreePath path) {
        while (!(path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof ClassTree)) {
            path = path.getParentPath();
        }
        return trees.getElement(path);
    }

    /** Runs javac's erasure, and gives the casts that it leaves and the types of all expressions. */
    void erase(List<CompilationUnitTree> units) {
        for (CompilationUnitTree unit : units) {
            Log.instance(context).useSource(unit.getSourceFile());
            TreeMaker make = TreeMaker.instance(context).forToplevel((JCTree.JCCompilationUnit) unit);
            TransTypes erasure = TransTypes.instance(context);
            unit.getTypeDecls().forEach(type -> erasure.translateTopLevelClass((JCTree) type, make));
        }
        var casts = new com.sun.source.util.TreeScanner<Void, Void>() {
            @Override
            public Void visitTypeCast(TypeCastTree tree, Void unused) {
                checkcast((JCTree.JCTypeCast) tree);
                return super.visitTypeCast(tree, unused);
            }

            /** Erasure rewrites the statements of an arm with an arrow, and not the body that the public API shows. */
            @Override
            public Void visitCase(CaseTree tree, Void unused) {
                return scan(((JCTree.JCCase) tree).stats, unused);
            }
        };
        casts.scan(units, null);
        seen.forEach((tree, one) -> {
            if (one.types.isEmpty()) return;
            // Where no cast is needed, a generic member keeps the erasure of its declared type.
            one.types.add(names.erased(((JCTree) tree).type));
            facts.add("type", one.spans, one.owner, one.types);
        });
    }

    /** Runs the passes after erasure, and gives the boxing and the enclosing objects that they add. */
    void lower(List<CompilationUnitTree> units) {
        var lowering = new Lowering(context, seen.keySet());
        for (CompilationUnitTree unit : units) {
            Log.instance(context).useSource(unit.getSourceFile());
            TreeMaker make = TreeMaker.instance(context).forToplevel((JCTree.JCCompilationUnit) unit);
            for (Tree declaration : unit.getTypeDecls()) {
                if (!(declaration instanceof JCTree.JCClassDecl type)) continue;
                var env = Enter.instance(context).getEnv(type.sym);
                lowering.translateTopLevelClass(env, TransPatterns.instance(context).translateTopLevelClass(env, type, make), make);
            }
        }
        unnamed.forEach((tree, one) -> {
            Integer distance = lowering.distances.get(tree);
            if (distance != null) facts.add("enclosing", one.spans, one.owner, distance.toString());
        });
        seen.forEach((tree, one) -> {
            Type cast = lowering.casts.get(tree);
            if (cast != null && !names.erased(cast).equals("Object")) {
                facts.add("checkcast", one.spans + viewed.getOrDefault(tree, ""), one.owner, names.erased(cast));
            }
            boolean isChoice = tree instanceof ConditionalExpressionTree || tree instanceof SwitchExpressionTree;
            if (!isChoice && lowering.conversions.containsKey(tree)) boxing(tree, lowering.conversions);
        });
    }

    /** It is all one whether a conditional is converted or each of its branches, so a branch has the steps of both. */
    private void boxing(Tree leaf, Map<Tree, List<String>> conversions) {
        var spans = new StringJoiner(",");
        var steps = new ArrayList<String>();
        for (Tree tree = leaf; seen.containsKey(tree); tree = seen.get(tree).whole) {
            Tree parent = seen.get(tree).parent;
            if (formatted.contains(parent) || (parent instanceof MemberSelectTree && viewed.containsKey(parent))) return;
            spans.add(seen.get(tree).spans + viewed.getOrDefault(tree, ""));
            steps.addAll(conversions.getOrDefault(tree, List.of()));
        }
        facts.add("boxing", spans.toString(), seen.get(leaf).owner, steps.isEmpty() ? "none" : String.join(", ", steps));
    }

    /** The class file has an instruction for a cast unless its operand's type already fits. */
    private void checkcast(JCTree.JCTypeCast cast) {
        Type from = cast.expr.type, to = cast.clazz.type;
        if (from.isPrimitive()) return;
        JCTree written = cast;
        if (to.isPrimitive()) {
            // After erasure, javac casts an operand that is no box to the box of the target.
            var javac = com.sun.tools.javac.code.Types.instance(context);
            if (javac.unboxedType(from).isPrimitive()) return;
            to = javac.boxedClass(to).type;
            written = TreeInfo.skipParens(cast.expr);
        }
        if (types.isSubtype(types.erasure(from), types.erasure(to))) return;
        while (!seen.containsKey(written) && written instanceof JCTree.JCTypeCast added) {
            written = TreeInfo.skipParens(added.expr);
        }
        Seen one = seen.get(written);
        if (one == null) return;
        // javac may move a written cast into the parentheses of its operand.
        String around = written != cast && one.parent instanceof TypeCastTree ? "," + seen.get(one.parent).spans : "";
        facts.add("checkcast", one.spans + around, one.owner, names.erased(to));
    }
}
