declare const Pizza_base: import("fieldchain").Finished<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"name", string, string, never>, import("fieldchain").Slot<"size", number, number, "optional">]>;
export declare class Pizza extends Pizza_base {
}
declare const Point_base: import("fieldchain").Finished<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, "optional">]>;
export declare class Point extends Point_base {
    norm(): number;
}
declare const Point3_base: import("fieldchain").Finished<("init" | "compare" | "print") | "extends", typeof Point, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, "optional">, import("fieldchain").LazySlot<"z", import("fieldchain").FieldTypes<"default" | "readonly", never, any, never, number, never>, "optional" | "readonly">]>;
export declare class Point3 extends Point3_base {
}
declare const Pair_base: import("fieldchain").FinishedTyped<("init" | "compare" | "print") | "tuple", unknown, [import("fieldchain").Slot<"a", string, string, never>, import("fieldchain").Slot<"b", Point, Point, never>], [import("fieldchain").Slot<"a", string, string, never>], 0, "b", Point, never>;
export declare class Pair extends Pair_base {
}
declare const Node_base: import("fieldchain").Finished<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"value", number, number, never>, import("fieldchain").Slot<"next", Node | null, Node | null, "optional">]>;
export declare class Node extends Node_base {
}
declare const Named_base: import("fieldchain").FinishedTyped<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"name", string, string, never>], [], 0 | "size", "name", string, never> & import("fieldchain").NextDeclared<"size", "init" | "compare" | "print", unknown, [import("fieldchain").Slot<"name", string, string, never>]>;
export declare class Named extends Named_base {
}
declare const Aged_base: import("fieldchain").Finished<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"age", number, number, "optional">]>;
export declare class Aged extends Aged_base {
}
declare const Person_base: import("fieldchain").RecordClass<"init" | "compare" | "print", (new (...args: any[]) => Named & Aged) & import("fieldchain").Statics<typeof Named>, [import("fieldchain").Slot<"name", string, string, never>, import("fieldchain").Slot<"age", number, number, "optional">]> & import("fieldchain").Statics<(new (...args: any[]) => Named & Aged) & import("fieldchain").Statics<typeof Named>>;
export declare class Person extends Person_base {
}
declare const Failure_base: import("fieldchain").FinishedTyped<"init" | "compare" | "print", ErrorConstructor, [import("fieldchain").Slot<"code", number, number, never>], [], 0, "code", number, never> & import("fieldchain").Statics<ErrorConstructor>;
export declare class Failure extends Failure_base {
}
export declare const origin: import("fieldchain").RecordOf<{
    x: number;
    y: number;
}, ["x", "y"]>;
export declare const corner: import("fieldchain").TupleOf<{
    readonly x: number;
    readonly y: number;
}, ["x", "y"]>;
export declare const converted: import("fieldchain").InstanceOf<{
    x: number;
}, ["x"], ("init" | "compare" | "print") | "convert", {
    x: number;
}, never>;
export declare const entity: import("fieldchain").FinishedTyped<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"id", number, number, never>], [], 0, "id", number, never>;
export declare const unfinished: import("fieldchain").FieldsLeftToName<"b", {
    a: 1;
    b: 2;
}, "init" | "compare" | "print", unknown, [import("fieldchain").Slot<"a", 1, 1, never>]> & import("fieldchain").TakesDefault<"init" | "compare" | "print", unknown, [], import("fieldchain").FromShape<{
    a: 1;
    b: 2;
}, "b">, "a", 1, never>;
export declare const Options: import("fieldchain").Builder<("init" | "compare" | "print") | "kwOnly", unknown, []>;
export declare const positive: import("fieldchain").Field<number, never, import("fieldchain").FieldTypes<"validate" | "type", NumberConstructor, any, never, never, never>, never>;
export declare const schema: import("fieldchain").StandardProps<import("fieldchain").RecordOf<{
    name: string;
    size: number;
}, ["name", "size"]>>;
declare const Tree_base: import("fieldchain").Finished<"init" | "compare" | "print", unknown, [import("fieldchain").LazySlot<"children", import("fieldchain").FieldTypes<"default" | "type", readonly [() => typeof Tree], any, never, never[], never>, "optional">]>;
export declare class Tree extends Tree_base {
}
export {};
