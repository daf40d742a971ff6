import "reflect-metadata";
import { Entity, MetadataStorage, MikroORM, PrimaryKey, Property, wrap } from "@mikro-orm/mongodb";
import typegoose from "@typegoose/typegoose";
import { Column, DataType, Model, Sequelize, Table } from "sequelize-typescript";
import { compare, ORDERS } from "../../support/harness.js";

// These mappers build their models with no database behind them.

const { deleteModelWithClass, getModelForClass, index, modelOptions, pre, prop } = typegoose;

for (const { order, stack } of ORDERS) {
  compare(
    `MikroORM, ${order}: an entity is discovered, and hides its field`,
    [["user"], ["_id", "name", "password"], { id: "1", name: "ann" }, true],
    ({ args }, refuses) => {
      // It files a class by name and path, which the runs share.
      MetadataStorage.clear();
      const [outer, inner] = stack(args("string"), Entity());
      @outer
      @inner
      class User {
        @PrimaryKey({ type: "string" }) _id = "1";
        @Property({ type: "string" }) name;
        @Property({ type: "string", hidden: true }) password = "secret";
        constructor(name) {
          this.name = name;
        }
      }
      const orm = MikroORM.initSync({ entities: [User], dbName: "unused", connect: false });
      const manager = orm.em.fork();
      refuses(() => manager.create(User, { name: 1 }));
      const user = manager.create(User, { name: "ann" });
      return [
        Object.values(orm.getMetadata().getAll()).map((entity) => entity.collection),
        Object.keys(orm.getMetadata(User).properties),
        wrap(user).toObject(),
        user instanceof User,
      ];
    },
  );

  compare(
    `Typegoose, ${order}: a schema has its paths, options and methods`,
    ["people", ["name"], "hi ann", "ANN"],
    ({ args }, refuses) => {
      const [outer, inner] = stack(
        args("string?"),
        modelOptions({ schemaOptions: { collection: "people" } }),
      );
      @outer
      @inner
      class User {
        @prop({ required: true }) name: string;
        @args("string")
        greet(word) {
          return `${word} ${this.name}`;
        }
        static shout(name) {
          return name.toUpperCase();
        }
      }
      const Users = getModelForClass(User);
      try {
        refuses(() => new User(1));
        refuses(() => new Users({ name: "ann" }).greet(1));
        const missing = Object.keys(new Users({}).validateSync().errors);
        return [Users.collection.name, missing, new Users({ name: "ann" }).greet("hi"), Users.shout("ann")];
      } finally {
        deleteModelWithClass(User);
      }
    },
  );

  compare(
    `Typegoose, ${order}: a hook runs once, and an index is made once`,
    [1, 1],
    async ({ args }, refuses) => {
      let runs = 0;
      const [outer, inner] = stack(
        args("string?"),
        pre("validate", () => void runs++),
      );
      @outer
      @inner
      @index({ name: 1 })
      class User {
        @prop() name: string;
      }
      const Users = getModelForClass(User);
      try {
        refuses(() => new User(1));
        await new Users({ name: "ann" }).validate();
        return [runs, Users.schema.indexes().length];
      } finally {
        deleteModelWithClass(User);
      }
    },
  );

  compare(
    `sequelize-typescript, ${order}: a model has its table and columns`,
    ["people", ["id", "name"], "ann", true],
    ({ args }, refuses) => {
      const [outer, inner] = stack(
        args("{ name: string }?"),
        Table({ tableName: "people", timestamps: false }),
      );
      @outer
      @inner
      class User extends Model {
        @Column(DataType.TEXT) declare name: string;
      }
      new Sequelize({ validateOnly: true, models: [User] });
      refuses(() => User.build({ name: 1 }));
      const user = User.build({ name: "ann" });
      return [User.getTableName(), Object.keys(User.getAttributes()), user.name, user instanceof User];
    },
  );
}
