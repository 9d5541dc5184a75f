//! Generates classes and the signatures of their members. All names come from small pools, so that they clash.

use super::library::JDK;
use super::model::*;
use fastrand::Rng;
use itertools::Itertools;

const PACKAGES: [&str; 4] = ["", "p", "q", "p.r"];
const CLASSES: [&str; 10] = ["A", "B", "C", "D", "E", "F", "G", "H", "K", "N"];
/// Also the names of packages, of type variables, of fields and of the JDK's classes.
const CLASHING: [&str; 9] = ["p", "q", "r", "T", "x", "Number", "Math", "Error", "Date"];
pub const FIELDS: [&str; 5] = ["x", "y", "z", "w", "X"];
const METHODS: [&str; 4] = ["f", "g", "h", "k"];
pub const OVERLOADED: &str = "o";
const FOREIGN: [Ty; 10] = [
    Ty::Jdk("Comparable<?>"),
    Ty::Jdk("Comparable<String>"),
    Ty::Jdk("CharSequence"),
    Ty::Jdk("Number"),
    Ty::Jdk("Integer"),
    Ty::Jdk("Long"),
    Ty::Jdk("java.io.Serializable"),
    Ty::Jdk("Cloneable"),
    Ty::Jdk("java.util.Date"),
    Ty::Primitive("double"),
];

pub struct Import {
    pub class: usize,
    pub is_static: bool,
    /// What follows the class's name, or replaces it in an import of its whole package.
    pub member: Option<&'static str>,
}

pub struct Generator {
    pub rng: Rng,
    pub model: Model,
    /// For each file.
    pub imports: Vec<Vec<Import>>,
    /// How often this program has each thing, in percent.
    pub generic: u32,
    pub foreign: u32,
    pub clashing: u32,
    pub boxing: u32,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        let mut rng = Rng::with_seed(seed);
        let [generic, foreign, clashing, boxing] =
            [[0, 40, 60, 80], [0, 0, 0, 12], [0, 0, 10, 30], [0, 0, 20, 45]].map(|shares| rng.choice(shares).unwrap());
        let model = Model { classes: Vec::new(), has_boxing: boxing > 0 };
        let mut this = Generator { rng, model, imports: Vec::new(), generic, foreign, clashing, boxing };
        this.name_classes();
        let count = this.model.classes.len();
        if boxing > 0 && this.chance(60) {
            this.declare_collections();
        }
        (0..count).for_each(|class| this.bound(class));
        (0..count).for_each(|class| this.inherit(class));
        (0..count).for_each(|class| this.declare_members(class));
        this.import();
        this
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    pub fn scope(&self, class: usize, is_static: bool) -> Scope {
        let own = &self.model.classes[class];
        let around = own.outer.filter(|_| own.is_inner).map_or(Vec::new(), |outer| self.scope(outer, false).parameters);
        Scope { class, parameters: if is_static { Vec::new() } else { [around, own.parameters.clone()].concat() } }
    }

    fn name_classes(&mut self) {
        let mut packages = (0..self.rng.usize(1..5)).map(|_| self.pick(&PACKAGES)).collect_vec();
        // Classes extend earlier ones, and no package can name the classes that have none.
        packages.sort_by_key(|package| package.is_empty());
        let count = self.rng.usize(5..9);
        for index in 0..count {
            let file = index * packages.len() / count;
            let hosts = self.model.classes.iter().positions(|class| class.file == file).collect_vec();
            // A class with a package's name often gets a member with the name of a class in that package.
            let namesake = hosts.iter().copied().find(|host| packages.contains(&self.model.classes[*host].name));
            let outer = namesake.filter(|_| self.chance(60)).or(self.rng.choice(hosts).filter(|_| self.chance(30)));
            let name = loop {
                let is_rival =
                    |class: &&Class| namesake.is_none_or(|host| class.package == self.model.classes[host].name);
                let taken =
                    self.model.classes.iter().filter(is_rival).map(|class| class.name).chain(["N"]).collect_vec();
                let name = match self.chance(self.clashing) {
                    _ if self.clashing > 0 && outer.is_none() && packages[file].is_empty() && self.chance(25) => {
                        self.pick(&["p", "q"])
                    }
                    true => self.pick(&CLASHING),
                    false if self.clashing > 0 && outer.is_some() && self.chance(50) => self.pick(&taken),
                    false => self.pick(&CLASSES),
                };
                let is_beside =
                    |other: &Class| (other.name, other.package, other.outer) == (name, packages[file], outer);
                let mut around = outer.iter().flat_map(|outer| self.model.enclosing(*outer));
                let may_repeat = self.clashing > 0 || self.model.classes.iter().all(|other| other.name != name);
                if may_repeat
                    && !self.model.classes.iter().any(is_beside)
                    && !around.any(|other| self.model.classes[other].name == name)
                {
                    break name;
                }
            };
            use Kind::*;
            let kind =
                self.pick(&[Concrete, Concrete, Concrete, Concrete, Concrete, Abstract, Interface, Interface, Enum]);
            let kind = if self.chance(8) { Record } else { kind };
            let in_class = outer.is_some_and(|outer| self.model.classes[outer].kind != Interface);
            let access = match self.rng.u8(..10) {
                0 if in_class => self.pick(&["private ", "protected "]),
                1 => "",
                _ => "public ",
            };
            let arity = if kind != Enum && self.chance(self.generic) { self.pick(&[1, 1, 1, 2]) } else { 0 };
            let parameters = ["T", "U"][..arity].iter().map(|name| (*name, Vec::new())).collect();
            let is_inner = in_class && matches!(kind, Concrete | Abstract) && self.chance(55);
            let (package, supertypes, members) = (packages[file], Vec::new(), Vec::new());
            let class = Class { name, package, file, outer, is_inner, access, kind, parameters, supertypes, members };
            self.model.classes.push(class);
        }
        self.imports.resize_with(packages.len(), Vec::new);
    }

    pub fn visible(&self, from: usize) -> Vec<usize> {
        (0..self.model.classes.len()).filter(|class| self.model.is_visible(*class, from)).collect()
    }

    fn bounds(&mut self, name: &'static str, earlier: &[Parameter], scope: &Scope) -> Vec<Ty> {
        let mut bounds = Vec::new();
        if let Some(other) = earlier.last().filter(|_| self.chance(15)) {
            return vec![Ty::Variable(other.0)];
        }
        for attempt in 0..self.pick(&[0, 0, 0, 1, 1, 3]) {
            let class = self.pick(&self.visible(scope.class));
            let own = &self.model.classes[class];
            let is_new = !bounds.iter().any(|bound| matches!(bound, Ty::Class(other, _) if *other == class));
            let is_free = own.parameters.iter().all(|one| one.1.is_empty()) && class <= scope.class;
            if is_new && is_free && own.kind != Kind::Enum && (attempt == 0 || own.kind == Kind::Interface) {
                bounds.push(Ty::Class(class, vec![Ty::Variable(name); own.parameters.len()]));
            }
        }
        if bounds.is_empty() && self.chance(self.boxing) {
            let own = self.pick(&[Ty::Variable(name), Ty::Super(Box::new(Ty::Variable(name)))]);
            bounds.extend(self.model.comparable(own));
        }
        if bounds.is_empty() && self.chance(self.foreign) {
            bounds.push(self.pick(&FOREIGN[1..4]));
        }
        bounds
    }

    fn bound(&mut self, class: usize) {
        let scope = Scope { class, parameters: self.model.classes[class].parameters.clone() };
        for index in 0..scope.parameters.len() {
            let mut bounds = self.bounds(scope.parameters[index].0, &scope.parameters[..index], &scope);
            bounds.retain(|bound| scope.parameters.len() == 1 || !matches!(bound, Ty::Class(own, _) if *own == class));
            self.model.classes[class].parameters[index].1 = bounds;
        }
    }

    fn inherit(&mut self, class: usize) {
        let (scope, kind) = (self.scope(class, false), self.model.classes[class].kind);
        for _ in 0..self.pick(&[0, 2, 3, 4]) {
            let earlier = self.visible(class).into_iter().filter(|other| *other < class).collect_vec();
            let Some(other) = self.rng.choice(earlier) else { break };
            let may_extend = matches!(kind, Kind::Concrete | Kind::Abstract) && self.superclass(class).is_none();
            let above = &self.model.classes[other];
            let has_object = |outer| self.model.classes[class].is_inner && self.model.enclosing(class).contains(&outer);
            let lacks_object = above.is_inner && !above.outer.is_some_and(has_object);
            if matches!(above.kind, Kind::Enum | Kind::Record)
                || lacks_object
                || (above.kind != Kind::Interface && !may_extend)
            {
                continue;
            }
            // As in `Circle extends Shape<Circle>`.
            let is_own = above.parameters.len() == 1 && {
                let bounds = above.parameters[0].1.clone();
                let is_recursive = matches!(bounds[..], [Ty::Class(bound, _)] if bound == other);
                is_recursive || (bounds.is_empty() && self.chance(20))
            };
            let own = self.model.own_type(class);
            let ty = if is_own { Ty::Class(other, vec![own.clone()]) } else { self.instance(other, &scope, 1, false) };
            let known = self.model.supertypes(&own, &scope);
            let clashes = |new: &Ty| known.iter().any(|old| old.erased(&[]) == new.erased(&[]) && old != new);
            let is_direct = self.model.classes[class].supertypes.contains(&ty);
            if !is_direct && !self.model.supertypes(&ty, &scope).iter().any(clashes) {
                self.model.classes[class].supertypes.push(ty);
            }
        }
        if kind != Kind::Enum && self.model.classes[class].supertypes.is_empty() && self.chance(self.boxing) {
            let comparable = self.model.comparable(self.model.own_type(class));
            self.model.classes[class].supertypes.extend(comparable);
        }
        if self.chance(self.foreign) {
            let marker = self.pick(&FOREIGN[6..8]);
            self.model.classes[class].supertypes.push(marker);
        }
    }

    pub fn superclass(&self, class: usize) -> Option<Ty> {
        let is_class = |ty: &&Ty| matches!(ty, Ty::Class(id, _) if self.model.classes[*id].kind != Kind::Interface);
        self.model.classes[class].supertypes.iter().find(is_class).cloned()
    }

    /// Types for the parameters, within their bounds.
    pub fn bind(&mut self, parameters: &[Parameter], scope: &Scope, depth: u32) -> Option<Bindings> {
        (0..10).find_map(|_| {
            let bindings = parameters.iter().map(|one| (one.0, self.reference(scope, depth))).collect();
            self.is_within(parameters, &bindings, scope).then_some(bindings)
        })
    }

    pub fn is_within(&self, parameters: &[Parameter], bindings: &Bindings, scope: &Scope) -> bool {
        let mut pairs = parameters.iter().zip(bindings);
        pairs.all(|(one, (_, ty))| one.1.iter().all(|bound| self.model.fits(ty, &bound.with(bindings), scope)))
    }

    pub fn instance(&mut self, class: usize, scope: &Scope, depth: u32, wildcards: bool) -> Ty {
        let parameters = self.model.classes[class].parameters.clone();
        if parameters.is_empty() || depth == 0 || self.chance(5) {
            return Ty::Class(class, Vec::new());
        }
        let any = Ty::Extends(Box::new(OBJECT));
        let Some(bindings) = self.bind(&parameters, scope, depth - 1) else {
            return Ty::Class(class, vec![any; if wildcards { parameters.len() } else { 0 }]);
        };
        let argument = |(_, ty)| match self.rng.u8(..if wildcards { 16 } else { 1 }) {
            1 | 2 => Ty::Extends(Box::new(ty)),
            3 => Ty::Super(Box::new(ty)),
            4 => any.clone(),
            _ => ty,
        };
        Ty::Class(class, bindings.into_iter().map(argument).collect())
    }

    pub fn reference(&mut self, scope: &Scope, depth: u32) -> Ty {
        match self.rng.u8(..20) {
            _ if self.chance(self.foreign) => self.pick(&FOREIGN[..9]),
            _ if self.chance(self.boxing) => self.boxed(),
            0..7 if !scope.parameters.is_empty() => Ty::Variable(self.pick(&scope.parameters).0),
            7 | 8 => OBJECT,
            9 | 10 => STRING,
            11 if depth > 0 => self.ty(scope, depth - 1).array(),
            _ => {
                let mut classes = self.visible(scope.class);
                if depth == 0 && self.chance(90) {
                    classes.retain(|class| self.model.classes[*class].parameters.is_empty());
                }
                self.rng.choice(classes).map_or(STRING, |class| self.instance(class, scope, depth, true))
            }
        }
    }

    /// A generic class with its arguments, if there is one.
    pub fn parameterised(&mut self, scope: &Scope) -> Ty {
        let mut classes = self.visible(scope.class);
        classes.retain(|class| !self.model.classes[*class].parameters.is_empty());
        match self.rng.choice(classes) {
            Some(class) => self.instance(class, scope, 2, true),
            None => self.reference(scope, 2),
        }
    }

    pub fn ty(&mut self, scope: &Scope, depth: u32) -> Ty {
        match self.rng.u8(..10) {
            0 if self.chance(self.foreign) => FOREIGN[9].clone(),
            0..3 if self.chance(2 * self.boxing) => self.primitive(),
            0..3 => Ty::Primitive(self.pick(&["int", "int", "int", "long", "short", "byte", "char", "boolean"])),
            _ => self.reference(scope, depth),
        }
    }

    fn member(&mut self, class: usize, role: Role) -> Member {
        let own = self.model.classes[class].clone();
        let in_interface = own.kind == Kind::Interface;
        let has_no_state = in_interface || own.kind == Kind::Record;
        let is_static = role != Role::Constructor && (self.chance(30) || (has_no_state && role == Role::Field));
        let mut scope = self.scope(class, is_static);
        let mut parameters = Vec::new();
        if role != Role::Field && self.chance(self.generic / if role == Role::Method { 2 } else { 10 }) {
            for name in &[self.pick(&["S", "S", "S", "T"]), "R"][..self.pick(&[1, 1, 2])] {
                parameters.push((*name, self.bounds(name, &parameters, &scope)));
            }
            scope.parameters.extend(parameters.clone());
        }
        let arity = if role == Role::Field { 0 } else { self.pick(&[0, 1, 1, 1, 1, 2, 2]) };
        let mut takes = (0..arity).map(|_| self.ty(&scope, 2)).collect_vec();
        let is_varargs = arity > 0 && self.chance(12);
        if is_varargs {
            takes[arity - 1] = takes[arity - 1].clone().array();
        }
        let is_final = if role == Role::Field { in_interface || self.chance(35) } else { false };
        let ty = match role {
            Role::Field if is_final && self.chance(70) => self.pick(&[
                INT,
                STRING,
                STRING,
                BOOLEAN,
                Ty::Primitive("long"),
                Ty::Primitive("char"),
                Ty::Primitive("byte"),
            ]),
            Role::Method if self.chance(10) => VOID,
            _ => self.ty(&scope, 2),
        };
        let is_abstract =
            role == Role::Method && !is_static && (in_interface || own.kind == Kind::Abstract) && self.chance(50);
        let access = match self.pick(&["public ", "public ", "public ", "", "", "protected ", "private "]) {
            _ if in_interface => "public ",
            "private " if is_abstract || role == Role::Constructor => "public ",
            access => access,
        };
        let name = match role {
            Role::Field if self.chance(self.clashing) => self.pick(&["p", "A", "B", "N"]),
            Role::Field => self.pick(&FIELDS),
            Role::Method => self.pick(&METHODS),
            Role::Constructor => own.name,
        };
        let plain = Member::public(role, name, takes, ty);
        Member { access, is_static, is_final, is_abstract, is_varargs, parameters, ..plain }
    }

    /// An override of an inherited method, perhaps with an erased signature or a narrower result.
    fn overriding(&mut self, inherited: &Member, scope: &Scope) -> Member {
        let kind = self.model.classes[scope.class].kind;
        let mut own = inherited.clone();
        own.is_abstract = matches!(kind, Kind::Abstract | Kind::Interface) && !own.is_static && self.chance(30);
        if self.chance(40) || kind == Kind::Interface || (own.access == "private " && own.is_abstract) {
            own.access = "public ";
        }
        if self.chance(8) {
            let all = [scope.parameters.clone(), std::mem::take(&mut own.parameters)].concat();
            own.takes = own.takes.iter().map(|ty| ty.erased(&all)).collect();
            own.ty = own.ty.erased(&all);
        }
        let narrower = self.reference(scope, 1);
        if self.model.fits(&narrower, &own.ty, scope) {
            own.ty = narrower;
        }
        own
    }

    fn add(&mut self, class: usize, member: Member) {
        let own = &self.model.classes[class];
        let erased = |member: &Member| {
            let all = [&own.parameters[..], &member.parameters].concat();
            (member.role, member.name, member.takes.iter().map(|ty| ty.erased(&all)).collect_vec())
        };
        if own.members.iter().all(|other| erased(other) != erased(&member)) {
            self.model.classes[class].members.push(member);
        }
    }

    fn declare_members(&mut self, class: usize) {
        let (scope, kind) = (self.scope(class, false), self.model.classes[class].kind);
        let inherited = self.model.members(&self.model.own_type(class), &scope);
        if kind == Kind::Record {
            self.declare_components(class);
        }
        let methods = inherited.iter().map(|one| &one.1).filter(|one| one.role == Role::Method).collect_vec();
        for (index, method) in methods.iter().enumerate() {
            let is_like = |other: &&Member| (other.name, &other.takes) == (method.name, &method.takes);
            let is_implemented =
                methods.iter().any(|other| is_like(other) && !other.is_abstract && other.access == "public ");
            let is_due =
                method.is_abstract && !is_implemented && matches!(kind, Kind::Concrete | Kind::Enum | Kind::Record);
            if is_due || (!methods[..index].iter().any(is_like) && self.chance(25)) {
                let own = self.overriding(method, &scope);
                self.add(class, own);
            }
        }
        let has_constructors = matches!(kind, Kind::Concrete | Kind::Abstract);
        let counts = [
            (Role::Field, if kind == Kind::Enum { 0 } else { self.rng.usize(1..4) }),
            (Role::Method, self.rng.usize(2..5)),
            (Role::Constructor, if has_constructors { self.rng.usize(..3) } else { 0 }),
        ];
        for (role, count) in counts {
            for _ in 0..count {
                let mut member = self.member(class, role);
                // An overload that differs in one parameter.
                let known = methods.iter().copied().chain(&self.model.classes[class].members);
                let rivals = known
                    .filter(|one| one.role == role && !one.takes.is_empty() && one.name != OVERLOADED)
                    .cloned()
                    .collect_vec();
                if let Some(rival) = self.rng.choice(rivals).filter(|_| self.chance(40)) {
                    member = Member { is_abstract: false, is_varargs: false, is_implied: false, ..rival };
                    member.access = if kind == Kind::Interface { "public " } else { member.access };
                    let index = self.rng.usize(..member.takes.len());
                    member.takes[index] = self.ty(&self.scope(class, member.is_static), 1);
                }
                if !methods
                    .iter()
                    .any(|other| (other.role, other.name, &other.takes) == (role, member.name, &member.takes))
                {
                    self.add(class, member);
                }
            }
        }
        self.declare_container(class, &methods);
        if kind != Kind::Interface && self.chance(35) {
            self.declare_overloads(class);
        }
        if let Some(first) =
            self.model.classes[class].members.iter().find(|one| one.role == Role::Constructor && !one.is_implied)
        {
            let plain = Member { takes: Vec::new(), parameters: Vec::new(), is_varargs: false, ..first.clone() };
            self.add(class, Member { access: "public ", ..plain });
        }
    }

    fn declare_components(&mut self, class: usize) {
        let (scope, mut takes) = (self.scope(class, false), Vec::new());
        let implied = |role, name, takes, ty| Member { is_implied: true, ..Member::public(role, name, takes, ty) };
        for name in [self.pick(&["get", "x", "f"]), "y"].into_iter().take(self.rng.usize(1..3)) {
            let ty = self.ty(&scope, 1);
            self.add(class, Member { access: "private ", ..implied(Role::Field, name, Vec::new(), ty.clone()) });
            self.add(class, implied(Role::Method, name, Vec::new(), ty.clone()));
            takes.push(ty);
        }
        self.add(class, implied(Role::Constructor, self.model.classes[class].name, takes, VOID));
    }

    /// Members through which a type variable's values go in and come out.
    fn declare_container(&mut self, class: usize, inherited: &[&Member]) {
        let own = self.model.classes[class].clone();
        let Some(held) = self.rng.choice(&own.parameters).map(|one| Ty::Variable(one.0)) else { return };
        let members = [
            Member::public(Role::Field, "item", vec![], held.clone()),
            Member::public(Role::Field, "items", vec![], held.clone().array()),
            Member::public(Role::Method, "get", vec![], held.clone()),
            Member::public(Role::Method, "swap", vec![held.clone()], held.clone()),
            Member::public(Role::Method, "self", vec![], self.model.own_type(class)),
            Member::public(Role::Constructor, own.name, vec![held], VOID),
        ];
        for member in members {
            let is_allowed = !matches!(own.kind, Kind::Interface | Kind::Record) || member.role == Role::Method;
            if is_allowed && inherited.iter().all(|other| other.name != member.name) && self.chance(60) {
                self.add(class, member);
            }
        }
    }

    /// Static methods named `o`, whose parameters compete for the same arguments.
    fn declare_overloads(&mut self, class: usize) {
        let scope = self.scope(class, true);
        let mut pool = match self.rng.u8(..4) {
            _ if self.chance(2 * self.boxing) => (0..4).flat_map(|_| [self.primitive(), self.boxed()]).collect(),
            0 => ["byte", "short", "char", "int", "long"].map(Ty::Primitive).to_vec(),
            1 => vec![STRING, OBJECT.array(), STRING.array(), INT.array(), INT, Ty::Primitive("long")],
            _ => self.visible(class).into_iter().map(|other| self.instance(other, &scope, 1, true)).collect(),
        };
        if self.foreign > 0 {
            pool.extend((0..4).map(|_| self.pick(&FOREIGN)).chain([FOREIGN[0].clone(), FOREIGN[6].clone()]));
        }
        let arity = self.pick(&[1, 1, 2]);
        for index in 0..self.rng.usize(3..6) {
            let takes = (0..arity).map(|_| if index == 0 { OBJECT } else { self.pick(&pool) }).collect();
            let mut member = Member { is_static: true, ..Member::public(Role::Method, OVERLOADED, takes, INT) };
            if self.chance(self.generic / 3) && !member.takes[0].is_primitive() {
                let bound = std::mem::replace(&mut member.takes[0], Ty::Variable("S"));
                member.parameters.push(("S", Vec::from_iter(matches!(bound, Ty::Class(..)).then_some(bound))));
            }
            if self.chance(20) {
                member.is_varargs = true;
                member.takes[arity - 1] = member.takes[arity - 1].clone().array();
            }
            self.add(class, member);
        }
    }

    fn import(&mut self) {
        for file in 0..self.imports.len() {
            let Some(from) = self.model.classes.iter().position(|class| class.file == file) else { continue };
            for class in self.visible(from) {
                let own = self.model.classes[class].clone();
                let statics = own.members.iter().filter(|one| one.is_static && one.access == "public ").collect_vec();
                let (is_static, member) = match self.rng.u8(..10) {
                    _ if own.package.is_empty() || own.access == "private " => continue,
                    5..8 if own.file == JDK => continue,
                    0..3 => (false, None),
                    3 | 4 => (false, Some("*")),
                    5 | 6 => (true, Some("*")),
                    7 if !statics.is_empty() => (true, Some(self.pick(&statics).name)),
                    _ => continue,
                };
                self.imports[file].push(Import { class, is_static, member });
            }
        }
    }
}
