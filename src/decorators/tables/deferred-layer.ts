import { beforeRequests } from "../../engine/codegen/compile";
import { type Contract, createContract } from "../../guard/contract";
import { DeferredWrapper, type Owner } from "../../guard/wrapper/deferred-wrapper";
import { disguise } from "../../guard/wrapper/disguise";
import type { Wrapper } from "../../guard/wrapper/function-wrapper";
import type { AnyFunction } from "../../is";
import type { Settings } from "../../spec/scope/options";
import type { Defaults } from "../../spec/scope/scope";
import { planFor } from "../decorate";
import { type Layer, type Member, memberName } from "../member";
import { joinGuards } from "../other-guards";
import { noteFunction, publishMember } from "../registry";
import type { ReadRow } from "./rows";

/** The layer of a row that is read when its method is first called, or when anything asks for its contract. */
class DeferredLayer implements Layer, Owner {
  readonly position = 0;
  isOnGetter = false;
  joined: Layer["joined"];
  wrapper: Wrapper | undefined;
  private readonly initialSettings: Settings;
  private row: Contract | undefined;
  private plans: Layer["fieldPlans"] | undefined;

  constructor(
    private readonly member: Member,
    public body: AnyFunction | undefined,
    private readonly defaults: Defaults,
    private readonly readRow: ReadRow,
  ) {
    this.initialSettings = defaults.settings;
    this.wrapper = new DeferredWrapper(body!, this);
  }

  get fieldPlans(): Layer["fieldPlans"] {
    return (this.plans ??= new Map());
  }

  get contract(): Contract {
    this.settle();
    return this.row!;
  }

  target(receiver: unknown): string {
    return memberName(this.member, receiver);
  }

  settle(): void {
    if (this.row) return;
    const { member } = this;
    const row = this.readRow() ?? createContract(this.defaults);
    row.initialSettings = this.initialSettings;
    member.options = { ...row.ownOptions, ...member.options };
    try {
      this.row = row;
      this.wrapper!.setPlan(planFor(member, this, this.body!));
    } catch (error) {
      // The next call is to fail too, and not to run unguarded.
      this.row = undefined;
      throw error;
    }
  }
}

/** The wrapper for the method `body`, which has no decorator of ours. */
export function guardLater(
  member: Member,
  body: AnyFunction,
  defaults: Defaults,
  readRow: ReadRow,
): AnyFunction {
  const layer = new DeferredLayer(member, body, defaults, readRow);
  const { outer } = layer.wrapper!;
  beforeRequests(() => layer.settle());
  disguise(outer, body);
  member.layers.push(layer);
  member.joinGuards = joinGuards;
  noteFunction(outer, member);
  return publishMember(member, outer);
}
