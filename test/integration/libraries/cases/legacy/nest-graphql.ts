import "reflect-metadata";
import { Inject, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import {
  AbstractGraphQLDriver,
  Args,
  Field,
  GraphQLModule,
  GraphQLSchemaHost,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Parent,
  Query,
  ResolveField,
  Resolver,
  TypeMetadataStorage,
} from "@nestjs/graphql";
import { graphql } from "graphql";
import { compare, ORDERS } from "../../support/harness.js";

/** Nest builds the schema and binds the resolvers, and the queries need no server. */
class NoServer extends AbstractGraphQLDriver {
  async start() {}
  async stop() {}
}

async function withSchema(providers, use) {
  @Module({ imports: [GraphQLModule.forRoot({ driver: NoServer, autoSchemaFile: true })], providers })
  class App {}
  let app;
  async function ask(source) {
    const { data, errors } = await graphql({ schema: app.get(GraphQLSchemaHost).schema, source });
    if (errors) throw errors[0].originalError ?? errors[0];
    return JSON.parse(JSON.stringify(data));
  }
  try {
    app = await NestFactory.createApplicationContext(App, { logger: false, abortOnError: false });
    return await use(ask);
  } finally {
    await app?.close();
    TypeMetadataStorage.clear();
  }
}

const WORD = { provide: "word", useValue: "hi" };

// @Resolver registers the class that it is given, so ours is below. On a method either order serves.

for (const { order, stack } of ORDERS)
  for (const [kind, guardOf] of [
    ["@args", ({ args }) => args("string")],
    ["infer", ({ guarded }) => guarded({ infer: true })],
  ])
    compare(
      `${kind}: a resolver keeps its query, ${order} @Query`,
      { greet: "hi ann" },
      (guards, refuses) => {
        const [outer, inner] = stack(
          guards.args("string+"),
          Query(() => String),
        );
        @Resolver()
        @guardOf(guards)
        class Greetings {
          constructor(@Inject("word") readonly word: string) {}
          @outer
          @inner
          greet(@Args("name") name: string) {
            return `${this.word} ${name}`;
          }
        }
        refuses(() => new Greetings(1));
        return withSchema([Greetings, WORD], async (ask) => {
          await refuses(() => ask('{ greet(name: "") }'));
          return ask('{ greet(name: "ann") }');
        });
      },
    );

compare("a resolver keeps its field resolvers", { user: { greeting: "hi ann" } }, ({ args }, refuses) => {
  @ObjectType()
  class User {
    @Field() name: string;
  }
  @Resolver(() => User)
  @args("string")
  class Users {
    constructor(@Inject("word") readonly word) {}
    @Query(() => User) user() {
      return { name: "ann" };
    }
    @ResolveField(() => String) greeting(@Parent() user) {
      return `${this.word} ${user.name}`;
    }
  }
  refuses(() => new Users(1));
  return withSchema([Users, WORD], (ask) => ask("{ user { greeting } }"));
});

// A type has only the fields that are filed under its very class, so its constructor must assert.
compare("object and input types keep their fields", { add: { qty: 2 } }, ({ args, assert }, refuses) => {
  @ObjectType()
  class Line {
    @Field(() => Int) qty;
    constructor(qty) {
      assert(qty, "int{1,}");
      this.qty = qty;
    }
  }
  @InputType()
  class NewLine {
    @Field(() => Int) qty;
  }
  @Resolver()
  class Lines {
    @Query(() => Int) count() {
      return 0;
    }
    @Mutation(() => Line)
    @args({ qty: "int{,99}" })
    add(@Args("line") line: NewLine) {
      return new Line(line.qty);
    }
  }
  return withSchema([Lines], async (ask) => {
    await refuses(() => ask("mutation { add(line: { qty: 0 }) { qty } }"));
    await refuses(() => ask("mutation { add(line: { qty: 100 }) { qty } }"));
    return ask("mutation { add(line: { qty: 2 }) { qty } }");
  });
});
