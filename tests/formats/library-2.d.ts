declare const Pizza_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").Slot<"name", string, string, never>, import("fieldchain").Slot<"size", number, number, "optional">], {
    name: [name: any];
    size: [size: any];
}>;
export declare class Pizza extends Pizza_base {
}
declare const Point_base: import("fieldchain").Finished<"init" | "compare" | "print", unknown, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, "optional">], {
    x: [unknown];
    y: [unknown];
}>;
export declare class Point extends Point_base {
    norm(): number;
}
declare const Point3_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print") | "extends", typeof Point, [import("fieldchain").Slot<"x", number, number, never>, import("fieldchain").Slot<"y", number, number, "optional">, import("fieldchain").LazySlot<"z", import("fieldchain").FieldTypes<"default" | "readonly", never, any, never, number, never, never>, "optional" | "readonly">], {
    z: [z: any];
}>;
export declare class Point3 extends Point3_base {
}
declare const Pair_base: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print") | "tuple", unknown, [import("fieldchain").Slot<"a", string, string, never>, import("fieldchain").Slot<"b", Point, Point, never>], [import("fieldchain").Slot<"a", string, string, never>], import("fieldchain").FromTree<{
    0(): {
        a: [a: any];
        b: [b: any];
    };
}, never>, "b", Point, never>;
export declare class Pair extends Pair_base {
}
declare const Node_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").Slot<"value", number, number, never>, import("fieldchain").Slot<"next", Node | null, Node | null, "optional">], {
    value: [value: any];
    next: [next: any];
}>;
export declare class Node extends Node_base {
}
declare const Named_base: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").Slot<"name", string, string, never>], [], import("fieldchain").FromTree<{
    size: {
        0(): {
            name: [name: any];
            size: [size: any];
        };
    };
} & {
    0(): {
        name: [name: any];
    };
}, never>, "name", string, never> & import("fieldchain").NextInTree<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").Slot<"name", string, string, never>], {
    size: {
        0(): {
            name: [name: any];
            size: [size: any];
        };
    };
} & {
    0(): {
        name: [name: any];
    };
}, never, "size">;
export declare class Named extends Named_base {
}
declare const Aged_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").Slot<"age", number, number, "optional">], {
    age: [age: any];
}>;
export declare class Aged extends Aged_base {
}
declare const Person_base: import("fieldchain").RecordClass<"init" | "compare" | "print", (new (...args: any[]) => Named & Aged) & import("fieldchain").Statics<typeof Named>, [import("fieldchain").Slot<"name", string, string, never>, import("fieldchain").Slot<"age", number, number, "optional">], {
    name: [name: any];
    age: [age: any];
}> & import("fieldchain").Statics<(new (...args: any[]) => Named & Aged) & import("fieldchain").Statics<typeof Named>>;
export declare class Person extends Person_base {
}
declare const Failure_base: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), ErrorConstructor, [import("fieldchain").Slot<"code", number, number, never>], [], import("fieldchain").FromTree<{
    0(): {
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
}, ["x"], "for a new name, run npx fieldchain types" | ("init" | "compare" | "print") | "convert", {
    x: number;
}, never, import("fieldchain").WireOf<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print") | "convert", [import("fieldchain").Slot<"x", number, number, "optional">]>>;
export declare const entity: import("fieldchain").FinishedTyped<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").Slot<"id", number, number, never>], [], import("fieldchain").FromTree<{
    0(): {
        id: [id: any];
    };
}, never>, "id", number, never>;
export declare const unfinished: import("fieldchain").FieldsLeftToName<"b", {
    a: 1;
    b: 2;
}, "init" | "compare" | "print", unknown, [import("fieldchain").Slot<"a", 1, 1, never>]> & import("fieldchain").TakesDefault<"init" | "compare" | "print", unknown, [], import("fieldchain").FromShape<{
    a: 1;
    b: 2;
}, "b">, "a", 1, never>;
export declare const Options: import("fieldchain").Builder<("init" | "compare" | "print") | "kwOnly", unknown, []>;
export declare const positive: import("fieldchain").Field<number, never, import("fieldchain").FieldTypes<"validate" | "type", NumberConstructor, any, never, never, never, never>, never, any>;
export declare const schema: import("fieldchain").StandardProps<import("fieldchain").RecordOf<{
    name: string;
    size: number;
}, ["name", "size"]>, {
    name: string;
    size?: number | undefined;
}>;
declare const Tree_base: import("fieldchain").Finished<"for a new name, run npx fieldchain types" | ("init" | "compare" | "print"), unknown, [import("fieldchain").LazySlot<"children", import("fieldchain").FieldTypes<"default" | "type", readonly [() => typeof Tree], any, never, never[], never, never>, "optional">], {
    children: [children: any];
}>;
export declare class Tree extends Tree_base {
}
export {};
