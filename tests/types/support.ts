export declare function num(text: string): number;
export declare const someString: string;
export declare const maybeString: string | undefined;
export declare const someBoolean: boolean;
