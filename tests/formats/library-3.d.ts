declare const Pizza_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"name", string, string, never>, import("fieldchain").Slot<"size", number, number, "optional">], {
    name: [name: any];
    size: [size: any];
}>;
export declare class Pizza extends Pizza_base {
}
declare const Point_base: import("fieldchain").Finished<"compare" | "init" | "print", unknown, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, "optional">], {
    x: [unknown];
    y: [unknown];
}>;
export declare class Point extends Point_base {
    norm(): number;
}
declare const Point3_base: import("fieldchain").Finished<"extends" | "for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), typeof Point, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, "optional">, import("fieldchain").LazySlot<"z", import("fieldchain").FieldTypes<"default" | "readonly", never, any, never, number, never, never>, "optional" | "readonly">], {
    z: [z: any];
}>;
export declare class Point3 extends Point3_base {
}
declare const Pair_base: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | "tuple" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"a", string, string, never>, import("fieldchain").Slot<"b", Point, Point, never>], [import("fieldchain").Slot<"a", string, string, never>], import("fieldchain").FromTree<{
    0(format?: 3): {
        a: [a: any];
        b: [b: any];
    };
}, never>, "b", Point, never> & import("fieldchain").TupleStatics;
export declare class Pair extends Pair_base {
}
declare const Node_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"value", number, number, never>, import("fieldchain").Slot<"next", Node | null, Node | null, "optional">], {
    value: [value: any];
    next: [next: any];
}>;
export declare class Node extends Node_base {
}
declare const Named_base: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"name", string, string, never>], [], import("fieldchain").FromTree<{
    size: {
        0(format?: 3): {
            name: [name: any];
            size: [size: any];
        };
    };
} & {
    0(format?: 3): {
        name: [name: any];
    };
}, never>, "name", string, never> & import("fieldchain").NextInTree<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"name", string, string, never>], {
    size: {
        0(format?: 3): {
            name: [name: any];
            size: [size: any];
        };
    };
} & {
    0(format?: 3): {
        name: [name: any];
    };
}, never, "size">;
export declare class Named extends Named_base {
}
declare const Aged_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"age", number, number, "optional">], {
    age: [age: any];
}>;
export declare class Aged extends Aged_base {
}
declare const Person_base: import("fieldchain").RecordClass<"compare" | "init" | "print", (new (...args: any[]) => Named & Aged) & import("fieldchain").Statics<typeof Named>, [import("fieldchain").Slot<"name", string, string, never>, import("fieldchain").Slot<"age", number, number, "optional">], {
    age: [age: any];
    name: [name: any];
}> & import("fieldchain").Statics<(new (...args: any[]) => Named & Aged) & import("fieldchain").Statics<typeof Named>>;
export declare class Person extends Person_base {
}
declare const Failure_base: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), ErrorConstructor, [import("fieldchain").Slot<"code", number, number, never>], [], import("fieldchain").FromTree<{
    0(format?: 3): {
        code: [code: any];
    };
}, never>, "code", number, never> & import("fieldchain").Statics<ErrorConstructor>;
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
}, ["x"], "convert" | "for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), {
    x: number;
}, never, import("fieldchain").WireOf<"convert" | "for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), [import("fieldchain").Slot<"x", number, number, "optional">]>>;
export declare const entity: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"id", number, number, never>], [], import("fieldchain").FromTree<{
    0(format?: 3): {
        id: [id: any];
    };
}, never>, "id", number, never>;
export declare const unfinished: import("fieldchain").FieldsLeftToName<"b", {
    a: 1;
    b: 2;
}, "compare" | "init" | "print", unknown, [import("fieldchain").Slot<"a", 1, 1, never>]> & import("fieldchain").TakesDefault<"compare" | "init" | "print", unknown, [], import("fieldchain").FromShape<{
    a: 1;
    b: 2;
}, "b">, "a", 1, never>;
export declare const Options: import("fieldchain").Builder<"kwOnly" | ("compare" | "init" | "print"), unknown, []>;
export declare const positive: import("fieldchain").Field<number, never, import("fieldchain").FieldTypes<"type" | "validate", NumberConstructor, any, never, never, never, never>, never, unknown>;
export declare const schema: import("fieldchain").StandardProps<import("fieldchain").RecordOf<{
    name: string;
    size: number;
}, ["name", "size"]>, {
    name: string;
    size?: number | undefined;
}>;
declare const Tree_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("compare" | "init" | "print"), unknown, [import("fieldchain").LazySlot<"children", import("fieldchain").FieldTypes<"default" | "type", readonly [() => typeof Tree], any, never, never[], never, never>, "optional">], {
    children: [children: any];
}>;
export declare class Tree extends Tree_base {
}
declare const Corner_base: import("fieldchain").FinishedTyped<"tuple" | ("compare" | "init" | "print"), unknown, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, never>], [import("fieldchain").Slot<"x", number, number, never>], import("fieldchain").FromShape<{
    x: number;
    y: number;
}, never>, "y", number, never> & import("fieldchain").TupleStatics;
export declare class Corner extends Corner_base {
}
export declare const start: Corner;
export {};
