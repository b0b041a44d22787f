import type { Context } from "../context.js";
import type { Reply } from "../port.js";
import { actionIn } from "../replies/frame.js";
import { supply } from "./listener.js";
import { offer, showForm } from "./offer.js";
import type { Order } from "./order.js";

/**
 * A sentence's later order, with what is plain supplied afresh, since the orders before it have moved the drill on.
 * It gives a reply instead where the order can now only be offered.
 */
export function followOn(context: Context, order: Order, later: readonly Order[]): Order | Reply {
  const { row, meant } = order;
  const supplied = typeof meant === "object" ? supply(context, row.name, meant.stated, meant.said) : undefined;
  if (!supplied) return order;
  if (supplied.attempt) return showForm(context, { ...supplied, row }, undefined);
  const fresh = { ...order, chosen: supplied.args, wants: supplied.wants };
  return supplied.doubtful ? offer(context, [fresh, ...later].map(actionIn)) : fresh;
}
