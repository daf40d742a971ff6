// A text that is parsed alone, with no program and no types.

export type ParsedKind =
  | "ArrowFunction"
  | "AsExpression"
  | "CallExpression"
  | "EmptyStatement"
  | "ExportDeclaration"
  | "GetAccessor"
  | "ImportDeclaration"
  | "NewExpression"
  | "NoSubstitutionTemplateLiteral"
  | "ObjectLiteralExpression"
  | "ParenthesizedExpression"
  | "ParenthesizedType"
  | "PropertyAssignment"
  | "RegularExpressionLiteral"
  | "StringLiteral"
  | "TypeKeyword"
  | "VariableDeclarationList";

/** Which of the optional members a node has depends on its kind. */
export interface ParsedNode {
  readonly kind: number;
  readonly flags: number;
  readonly parent: ParsedNode;
  forEachChild(visit: (child: ParsedNode) => void): void;

  /** The value of a name or a literal, however it is spelled. */
  readonly text?: string;
  /** The kind of a token that is no child, as in `-1` and `readonly T[]`. */
  readonly operator?: number;
  readonly phaseModifier?: number;
  readonly isTypeOnly?: boolean;

  readonly arguments?: readonly ParsedNode[];
  readonly attributes?: ParsedNode;
  readonly body?: ParsedNode;
  readonly declarationList?: ParsedNode;
  readonly declarations?: readonly ParsedNode[];
  readonly elements?: readonly ParsedNode[];
  readonly exportClause?: ParsedNode;
  readonly expression?: ParsedNode;
  readonly importClause?: ParsedNode;
  readonly initializer?: ParsedNode;
  readonly modifiers?: readonly ParsedNode[];
  readonly moduleSpecifier?: ParsedNode;
  readonly name?: ParsedNode;
  readonly namedBindings?: ParsedNode;
  readonly parameters?: readonly ParsedNode[];
  readonly properties?: readonly ParsedNode[];
  readonly propertyName?: ParsedNode;
  readonly type?: ParsedNode;
}

export interface Parser {
  kinds: Record<ParsedKind, number>;
  /** The statements of `text`, or nothing if it has a syntax error. */
  parse: (text: string) => readonly ParsedNode[] | undefined;
}
