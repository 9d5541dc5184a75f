import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.*;
import com.sun.tools.javac.comp.Lower;
import com.sun.tools.javac.tree.*;
import com.sun.tools.javac.tree.JCTree.*;
import com.sun.tools.javac.util.Context;
import java.util.*;

/** Watches the pass in which javac adds boxing, and the ways to enclosing objects. */
final class Lowering extends Lower {
    /** What is done to each value that is computed, in order: {@code box Integer}, or {@code unbox Integer}. */
    final Map<Tree, List<String>> conversions = new IdentityHashMap<>();
    /** How many classes further out the object is that an expression uses without naming it. */
    final Map<Tree, Integer> distances = new IdentityHashMap<>();
    /** The casts that this pass adds: to the elements of an {@code Iterable}, and to a generic box that is updated. */
    final Map<Tree, Type> casts = new IdentityHashMap<>();

    private final Types types;
    private final Set<Tree> written;
    /** A loop's element counts as its source, and a method's name as its call. */
    private final Map<Object, JCTree> standsFor = new IdentityHashMap<>();
    private final Set<Tree> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Tree> updated = Collections.newSetFromMap(new IdentityHashMap<>());

    Lowering(Context context, Set<Tree> written) {
        super(withoutLower(context));
        types = Types.instance(context);
        this.written = written;
    }

    private static Context withoutLower(Context context) {
        context.put(lowerKey, (Lower) null);
        return context;
    }

    /** Past parentheses, and the casts of erasure. */
    private JCTree own(JCTree tree) {
        tree = standsFor.getOrDefault(tree, TreeInfo.skipParens(tree));
        return !written.contains(tree) && tree instanceof JCTypeCast cast ? own(cast.expr) : tree;
    }

    private void note(JCTree tree, Type from, Type to) {
        if (from.isPrimitive() == to.isPrimitive() || updated.contains(tree)) return;
        Type content = types.unboxedType(from.isPrimitive() ? to : from);
        Type primitive = content.isPrimitive() ? content : from.isPrimitive() ? from : to;
        String conversion = (from.isPrimitive() ? "box " : "unbox ") + types.boxedClass(primitive).name;
        conversions.computeIfAbsent(tree, key -> new ArrayList<>()).add(conversion);
    }

    @Override
    public <T extends JCExpression> T translate(T tree, Type wanted) {
        if (tree == null) return null;
        JCTree own = own(tree);
        Type type = tree.type;
        T lowered = super.translate(tree, wanted);
        note(own, type, wanted);
        return lowered;
    }

    @Override
    public <T extends JCTree> T translate(T tree) {
        if (!(tree instanceof JCExpression)) return super.translate(tree);
        if (tree instanceof JCMethodInvocation call && call.meth instanceof JCIdent) standsFor.put(call.meth, call);
        conversions.putIfAbsent(tree, new ArrayList<>());
        T lowered = super.translate(tree);
        distances.merge(standsFor.getOrDefault(tree, tree), newSteps(lowered), Math::max);
        return lowered;
    }

    /** The reads of a {@code this$0} that no part of the expression has accounted for. */
    private int newSteps(JCTree lowered) {
        int before = counted.size();
        new TreeScanner() {
            @Override
            public void scan(JCTree tree) {
                boolean isName = tree instanceof JCIdent || tree instanceof JCFieldAccess;
                if (isName && TreeInfo.name(tree).toString().startsWith("this$")) counted.add(tree);
                super.scan(tree);
            }
        }.scan(lowered);
        return counted.size() - before;
    }

    /** javac rewrites {@code box += 1} with copies of its target, so this is noted for the whole. */
    private void update(JCExpression whole, JCExpression target) {
        Type content = types.unboxedType(whole.type);
        if (whole.type.isPrimitive() || !content.isPrimitive() || !written.contains(whole)) return;
        note(whole, whole.type, content);
        note(whole, content, whole.type);
        updated.add(own(target));
        if (!types.isSubtype(target.type, whole.type)) casts.put(own(target), whole.type);
    }

    @Override
    public void visitAssignop(JCAssignOp tree) {
        update(tree, tree.lhs);
        super.visitAssignop(tree);
    }

    @Override
    public void visitUnary(JCUnary tree) {
        JCTree operand = own(tree.arg);
        Type from = tree.arg.type, to = tree.type;
        if (tree.getTag().isIncOrDecUnaryOp()) update(tree, tree.arg);
        super.visitUnary(tree);
        if (to.isPrimitive()) note(operand, from, to);
    }

    @Override
    public void visitSwitch(JCSwitch tree) {
        JCExpression selector = tree.selector;
        Type type = selector.type;
        super.visitSwitch(tree);
        select(selector, type);
    }

    @Override
    public void visitSwitchExpression(JCSwitchExpression tree) {
        JCExpression selector = tree.selector;
        Type type = selector.type;
        super.visitSwitchExpression(tree);
        select(selector, type);
    }

    /** javac unboxes a selector without asking for a type. */
    private void select(JCExpression selector, Type type) {
        Type content = types.unboxedType(type);
        if (content.isPrimitive()) note(own(selector), type, content);
    }

    @Override
    public void visitForeachLoop(JCEnhancedForLoop tree) {
        standsFor.put(tree.var.sym, own(tree.expr));
        super.visitForeachLoop(tree);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        JCTree source = standsFor.get(tree.sym);
        if (source != null) {
            if (tree.init instanceof JCTypeCast cast) casts.put(source, cast.type);
            standsFor.put(tree.init, source);
        }
        super.visitVarDef(tree);
    }

    @Override
    public void visitLambda(JCLambda tree) {
        result = tree;
    }

    @Override
    public void visitReference(JCMemberReference tree) {
        result = tree;
    }
}
