import "reflect-metadata";
import {
  AfterLoad,
  BaseEntity,
  BeforeInsert,
  ChildEntity,
  Column,
  DataSource,
  Entity,
  Index,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
  TableInheritance,
} from "typeorm";
import { compare } from "../../support/harness.js";

// TypeORM makes an entity with no arguments, so its specs are optional.
// @Entity registers the class that it is given, so ours is below.

async function withDatabase(entities, use) {
  const source = await new DataSource({ type: "sqljs", entities, synchronize: true }).initialize();
  try {
    return await use(source.manager, source);
  } finally {
    await source.destroy();
  }
}

for (const [kind, guardOf] of [
  ["@args", ({ args }) => args("string?")],
  ["infer", ({ guarded }) => guarded({ infer: true })],
])
  compare(`${kind}: an entity is saved and found`, ["user", 1, "ann", true], (guards, refuses) => {
    @Entity()
    @guardOf(guards)
    class User {
      @PrimaryGeneratedColumn() id: number;
      @Column() name: string;
      constructor(name?: string) {
        this.name = name;
      }
    }
    refuses(() => new User(1));
    return withDatabase([User], async (manager, source) => {
      await manager.save(new User("ann"));
      const user = await manager.findOneByOrFail(User, { name: "ann" });
      return [source.getMetadata(User).tableName, user.id, user.name, user instanceof User];
    });
  });

compare("relations, cascades and a join table", ["Emma", true, "novel", 1], ({ args }, refuses) => {
  @Entity()
  @args("string?")
  class Tag {
    @PrimaryGeneratedColumn() id: number;
    @Column("text") label;
    constructor(label) {
      this.label = label;
    }
  }
  @Entity()
  @args("array?")
  class Author {
    @PrimaryGeneratedColumn() id: number;
    @OneToMany(() => Book, (book) => book.author, { cascade: true }) books;
    constructor(books) {
      this.books = books;
    }
  }
  @Entity()
  @args("string?", "array?")
  class Book {
    @PrimaryGeneratedColumn() id: number;
    @Column("text") title;
    @ManyToOne(() => Author, (author) => author.books) author;
    @ManyToMany(() => Tag, { cascade: true }) @JoinTable() tags;
    constructor(title, tags) {
      Object.assign(this, { title, tags });
    }
  }
  refuses(() => new Book(1));
  return withDatabase([Author, Book, Tag], async (manager) => {
    await manager.save(new Author([new Book("Emma", [new Tag("novel")])]));
    const [{ books }] = await manager.find(Author, { relations: { books: { tags: true } } });
    const links = await manager.query("select * from book_tags_tag");
    return [books[0].title, books[0] instanceof Book, books[0].tags[0].label, links.length];
  });
});

compare("listeners run once, and an index is made once", [["insert", "load"], 1], ({ args }, refuses) => {
  const events = [];
  @Entity()
  @args("string?")
  @Index(["name"])
  class User {
    @PrimaryGeneratedColumn() id: number;
    @Column("text") name;
    constructor(name) {
      this.name = name;
    }
    @BeforeInsert() inserting() {
      events.push("insert");
    }
    @AfterLoad() loaded() {
      events.push("load");
    }
  }
  refuses(() => new User(1));
  return withDatabase([User], async (manager, source) => {
    await manager.save(new User("ann"));
    await manager.find(User);
    return [events, source.getMetadata(User).indices.length];
  });
});

compare("an embedded class", [[{ priceCents: 5 }], true], ({ args }, refuses) => {
  @args("int?")
  class Money {
    @Column("int") cents;
    constructor(cents) {
      this.cents = cents;
    }
  }
  @Entity()
  class Item {
    @PrimaryGeneratedColumn() id: number;
    @Column(() => Money) price;
  }
  refuses(() => new Money(0.5));
  return withDatabase([Item], async (manager) => {
    await manager.save(Object.assign(new Item(), { price: new Money(5) }));
    const [item] = await manager.find(Item);
    return [await manager.query("select priceCents from item"), item.price instanceof Money];
  });
});

// The root takes only the columns that are filed under the very class of a child, so a child must assert.
compare("single-table inheritance", [[{ kind: "Photo", size: 3 }], true], ({ args, assert }, refuses) => {
  @Entity()
  @TableInheritance({ column: { type: "text", name: "kind" } })
  @args("string?")
  class Content {
    @PrimaryGeneratedColumn() id: number;
    @Column("text") title;
    constructor(title) {
      this.title = title;
    }
  }
  @ChildEntity()
  class Photo extends Content {
    @Column("int") size;
    constructor(title, size) {
      super(title);
      assert(size, "int?");
      this.size = size;
    }
  }
  refuses(() => new Photo(1, 3));
  refuses(() => new Photo("sea", "3"));
  return withDatabase([Content, Photo], async (manager) => {
    await manager.save(new Photo("sea", 3));
    const [content] = await manager.find(Content);
    return [await manager.query("select kind, size from content"), content instanceof Photo];
  });
});

function defineRecord({ args }) {
  @Entity()
  @args("string?")
  class User extends BaseEntity {
    @PrimaryGeneratedColumn() id: number;
    @Column("text") name;
    constructor(name) {
      super();
      this.name = name;
    }
    @args("string")
    static named(name) {
      return this.findOneBy({ name });
    }
  }
  return User;
}

compare("the statics of an active record", ["ann", 1], (guards, refuses) => {
  const User = defineRecord(guards);
  refuses(() => new User(1));
  refuses(() => User.named(1));
  return withDatabase([User], async () => {
    await new User("ann").save();
    return [(await User.named("ann")).name, await User.count()];
  });
});

compare("an entity that the class made itself is saved", 1, ({ args }, refuses) => {
  @Entity()
  @args("string?")
  class User {
    @PrimaryGeneratedColumn() id: number;
    @Column("text") name;
    constructor(name) {
      this.name = name;
    }
    static guest() {
      return new User("guest");
    }
  }
  refuses(() => new User(1));
  return withDatabase([User], async (manager) => (await manager.save(User.guest())).id);
});
