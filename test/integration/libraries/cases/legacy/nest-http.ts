import "reflect-metadata";
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Inject,
  Injectable,
  Module,
  Param,
  Post,
  UseInterceptors,
  ValidationPipe,
} from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ApiProperty, ApiTags, DocumentBuilder, PartialType, SwaggerModule } from "@nestjs/swagger";
import { GuardError } from "argward";
import { Exclude } from "class-transformer";
import { IsEmail } from "class-validator";
import { compare, ORDERS } from "../../support/harness.js";

function create(parts) {
  @Module(parts)
  class App {}
  return NestFactory.create(App, { logger: false, abortOnError: false });
}

/** Serves the module on loopback. `send` gives the status and the body, or throws what a guard threw. */
async function serve(parts, use) {
  const app = await create(parts);
  let refusal;
  app.useGlobalPipes(new ValidationPipe({ transform: true }));
  app.useGlobalFilters({
    catch(error, host) {
      if (error instanceof GuardError) refusal = error;
      const response = host.switchToHttp().getResponse();
      response.status(error.status ?? 500).json(error.response?.message ?? error.message);
    },
  });
  await app.listen(0, "127.0.0.1");
  const origin = await app.getUrl();
  async function send(path, body) {
    refusal = undefined;
    const headers = { "content-type": "application/json", connection: "close" };
    const response = await fetch(origin + path, {
      method: body ? "POST" : "GET",
      headers,
      body: JSON.stringify(body),
    });
    const answer = [response.status, await response.json()];
    if (refusal) throw refusal;
    return answer;
  }
  try {
    return await use(send, app);
  } finally {
    await app.close();
  }
}

compare("the serializer leaves a password out", [200, { name: "ann" }], ({ args }, refuses) => {
  @args("string{2,}")
  class User {
    @Exclude() password = "secret";
    constructor(readonly name: string) {}
  }
  @Controller()
  @UseInterceptors(ClassSerializerInterceptor)
  class Users {
    @Get(":name") find(@Param("name") name: string) {
      return new User(name);
    }
  }
  return serve({ controllers: [Users] }, async (send) => {
    await refuses(() => send("/a"));
    return send("/ann");
  });
});

compare(
  "the validation pipe reads a guarded DTO",
  [
    [201, { isDto: true }],
    [400, ["email must be an email"]],
  ],
  ({ args }, refuses) => {
    @args("string?")
    class SignUp {
      @IsEmail() email;
      constructor(email) {
        this.email = email;
      }
    }
    @Controller()
    class Users {
      @Post() add(@Body() body: SignUp) {
        return { isDto: body instanceof SignUp };
      }
    }
    refuses(() => new SignUp(1));
    return serve({ controllers: [Users] }, async (send) => [
      await send("/", { email: "ann@example.com" }),
      await send("/", { email: "ann" }),
    ]);
  },
);

for (const { order, stack } of ORDERS) {
  compare(`a controller and its route, ${order}`, [200, { text: "hi ann" }], ({ args, guarded }, refuses) => {
    const [outerService, innerService] = stack(args("string"), Injectable());
    const [outerClass, innerClass] = stack(guarded({ infer: true }), Controller("greet"));
    const [outerMethod, innerMethod] = stack(args("string{2,}"), Get(":name"));
    @outerService
    @innerService
    class Greeter {
      constructor(@Inject("word") readonly word) {}
    }
    @outerClass
    @innerClass
    class Greetings {
      constructor(readonly greeter: Greeter) {}
      @outerMethod
      @innerMethod
      greet(@Param("name") name) {
        return { text: `${this.greeter.word} ${name}` };
      }
    }
    const parts = (word) => ({
      controllers: [Greetings],
      providers: [Greeter, { provide: "word", useValue: word }],
    });
    return serve(parts("hi"), async (send) => {
      await refuses(() => send("/greet/a"));
      await refuses(() => create(parts(1)));
      await refuses(() => new Greetings({}));
      return send("/greet/ann");
    });
  });

  compare(
    `Swagger lists the route and its schemas, ${order}`,
    [["users"], { User: [["name"], ["name"]], Patch: [["name"], undefined] }],
    async ({ args }, refuses) => {
      @args("string?")
      class User {
        @ApiProperty() name: string;
        constructor(name) {
          this.name = name;
        }
      }
      class Patch extends PartialType(User) {}
      const [outer, inner] = stack(args("undefined"), ApiTags("users"));
      @Controller("users")
      @outer
      @inner
      class Users {
        @Post() @args(User) add(@Body() _user: User) {}
        @Post("patch") patch(@Body() _patch: Patch) {}
      }
      refuses(() => new Users().add({}));
      const app = await create({ controllers: [Users] });
      const { paths, components } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
      await app.close();
      const schemas = Object.entries(components.schemas).map(([name, { properties, required }]) => [
        name,
        [Object.keys(properties), required],
      ]);
      return [paths["/users"].post.tags, Object.fromEntries(schemas)];
    },
  );
}
