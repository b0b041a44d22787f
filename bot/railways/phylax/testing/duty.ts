import { conversation } from "../../../cli/testing/conversation.js";

/** A drill with mari at Liiva and jaan at Saku. */
export async function onDuty(settings) {
  const chat = await conversation();
  await chat.play(`
    mari: /drill liiva-saku manual ${settings}
    mari: /post liiva
    jaan: /post saku`);
  return chat;
}

/** The lines that see a train off, from its request to its departure telegram. */
export function seeOff(train, control, token, time) {
  const [sender, receiver, bound] = train % 2 === 1 ? ["mari", "jaan", "Saku"] : ["jaan", "mari", "Liiva"];
  return `
    ${sender}: /ask ${train} ${control}
    ${receiver}: /grant ${train} ${control}
    ${sender}: /withdraw => done ~${token}
    ${sender}: /give ${train}
    ${sender}: /wait ${time}
    ${sender}: Rong nr. ${train} läks ${bound} jaama plaatsauaga nr. ${token} kell ${time}`;
}

export function receive(train, token, time) {
  const receiver = train % 2 === 1 ? "jaan" : "mari";
  return `
    ${receiver}: /wait ${time}
    ${receiver}: /insert
    ${receiver}: Rong nr. ${train} siin plaatsauaga nr. ${token} kell ${time}`;
}

export const TRAIN_41 = "mari: /train 41 from liiva to saku departs 10:21 arrives 10:50";
