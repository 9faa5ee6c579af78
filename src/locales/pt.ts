// Portuguese, as written in Brazil. Model-written: no translator has reviewed it.
import type { Strings } from "../core/strings/all";
import { grammarOf, inline } from "../core/strings/grammar";
import type { ConstraintMessages } from "../prisma/messages";
import type { Messages } from "../schema/messages";

/** How numbers and dates are written. Give your own `locale` after it for another region. */
export const locale: string = "pt";

const { plural, withNumber, withDay, list } = grammarOf(locale);
const characters = plural({ zero: "# caracteres", one: "# caractere", other: "# caracteres" });
const items = plural({ zero: "# itens", one: "# item", other: "# itens" });
const remaining = plural({ zero: "Restam #", one: "Resta #", other: "Restam #" });

/** What the parts show and announce. */
export const strings: Required<Strings> = {
  errorSummaryTitle: "Revise os dados informados",
  invalid: "Inválido",
  submitFailed: "Não foi possível enviar o formulário. Tente novamente.",
  namedError: (label, message) => `${label}: ${message}`,
  submitting: "Enviando…",
  submitted: "Concluído",
  requiredMarker: "*",
  optionalMarker: "(opcional)",
  honeypotLabel: "Deixe este campo em branco",
  checking: "Verificando…",
  checkFailed: "Não foi possível verificar",
  checkAgain: "Verificar novamente",

  listRow: "Linha",
  listRowTitle: (rowLabel, position) => `${rowLabel} ${position}`,
  listWithin: (title, place) => `${title} (${place})`,
  listAdd: (rowLabel, place) => `Adicionar ${inline(rowLabel)}${place ? ` (${place})` : ""}`,
  listRemove: (title) => `Remover ${inline(title)}`,
  listMoveUp: (title) => `Mover ${inline(title)} para cima`,
  listMoveDown: (title) => `Mover ${inline(title)} para baixo`,
  listDrag: (title) => `Reordenar ${inline(title)}: arraste ou use as setas`,
  listButton: (text, title) => `${text}: ${title}`,
  listAdded: (title) => `Item adicionado: ${title}`,
  listRemoved: (title, count) => `Item removido: ${title}. ${remaining(count)}`,
  listMoved: (title, position, count) => `${title} está agora na posição ${position} de ${count}`,

  showPassword: "Mostrar senha",
  hidePassword: "Ocultar senha",
  passwordShown: "Sua senha está visível",
  passwordHidden: "Sua senha está oculta",
  characterCount: (count, max) => (max === undefined ? characters(count) : `${count} / ${max}`),
  charactersLeft: (count) => `Você ainda pode digitar ${characters(count)}`,
  charactersOver: (count) => `${characters(count)} a mais`,
  selectPlaceholder: "Selecione…",
  rangeMinimum: "Mínimo",
  rangeMaximum: "Máximo",
  answerYes: "Sim",
  answerNo: "Não",

  notANumber: "Digite um número",
  removeItem: (label) => `Remover ${label}`,
  itemsAdded: (labels) => `Você adicionou ${list(labels)}`,
  itemRemoved: (label) => `Você removeu ${label}`,
  itemsHeld: (labels) => `Contém ${list(labels)}`,
  tagRepeated: (tag) => `“${tag}” já está na lista`,
  listHint: "Separe com vírgulas",
  clearChoice: "Limpar",
  optionsList: "Sugestões",
  optionsLoading: "Carregando…",
  optionsEmpty: "Nenhum resultado",
  optionsFailed: "Não foi possível carregar as opções.",
  optionsRetry: "Tentar novamente",
  optionsFound: plural({ zero: "# opções", one: "# opção", other: "# opções" }),

  chooseFile: "Escolha um arquivo ou solte-o aqui",
  chooseFiles: "Escolha arquivos ou solte-os aqui",
  oneFileOnly: "Apenas um arquivo é aceito aqui, por isso o primeiro foi usado.",
  noFolders: "Não é possível adicionar uma pasta. Escolha os arquivos dentro dela.",
  noFile: "Nenhum arquivo",
  chosenItems: "Itens selecionados",
  optionCreate: (text) => `Adicionar “${text}”`,
  optionNotCreated: (text) => `Não foi possível adicionar “${text}”.`,
  stepUp: "Aumentar",
  stepDown: "Diminuir",

  inTimeZone: (zone) => `Fuso horário: ${zone}`,
  calendarOpen: "Abrir calendário",
  calendarName: "Calendário",
  calendarLoading: "Carregando…",
  calendarFailed: "Não foi possível carregar o calendário. Digite a data.",
  calendarPrevious: "Mês anterior",
  calendarNext: "Próximo mês",
  calendarMonth: "Mês",
  calendarYear: "Ano",
  calendarChosenDay: (day) => `${day}, selecionado`,
  rangeFrom: "De",
  rangeTo: "Até",
  rangePickFrom: "Escolha o primeiro dia",
  rangePickTo: "Escolha o último dia",

  secretStored: "Há um valor salvo. Deixe em branco para mantê-lo.",
  secretMayBeStored: "Deixe em branco para manter o valor salvo, se houver.",
  secretRemove: "Remover o valor salvo",
  secretWillBeRemoved: "O valor atual será removido quando você salvar.",
  autoSubmit: "Enviar",
  autoYes: "Sim",
  autoNo: "Não",
  autoShowBranch: "Mostrar os campos desta opção",

  draftRestored: "Seu rascunho não salvo foi restaurado.",
  draftIncomplete:
    "Senhas, outros dados confidenciais e arquivos não são mantidos. Adicione-os novamente.",
  draftConflict:
    "Você tem um rascunho mais antigo não salvo. Restaurá-lo substituirá alterações mais recentes.",
  draftSent:
    "Você já enviou este formulário. Se o envio não foi concluído, é possível recuperar suas respostas.",
  draftRestore: "Restaurar rascunho",
  draftDiscard: "Descartar rascunho",
  draftDiscarded: "Rascunho descartado",
  draftUnavailable:
    "Não é possível manter um rascunho. O que você digitar será perdido se sair desta página.",
  leaveUnsaved: "Há alterações não salvas. Sair desta página mesmo assim?",
  autosaveSaving: "Salvando…",
  autosaveSaved: "Salvo",
  autosaveInvalid: "Ainda não foi salvo. Algumas respostas estão faltando ou são inválidas.",
  autosaveFailed: "Não foi possível salvar suas alterações.",
  autosaveRetry: "Tentar novamente",

  stepBack: "Voltar",
  stepNext: "Avançar",
  stepSubmit: "Enviar",
  stepList: "Etapas",
  stepPosition: (position, count) => `Etapa ${position} de ${count}`,
  stepDone: "Concluída",
  stepFailed: "Contém erros",
  reviewChange: "Alterar",
  reviewChangeLabel: (label) => `Alterar: ${label}`,
  reviewEmpty: "Sem resposta",
};

/** What validation says, in the browser and on the server. */
export const messages: Required<Messages> = {
  required: "Campo obrigatório",
  invalid: "Digite um valor válido",
  number: "Digite um número",
  numberComma: "Use ponto para os decimais, sem vírgulas, como 1234.5",
  numberSeparators: "Verifique os separadores de decimais e de milhares",
  integer: "Digite um número inteiro",
  boolean: "Escolha sim ou não",
  date: "Digite uma data válida, como 2026-03-27",
  year: "Digite o ano com quatro dígitos, como 2026",
  time: "Digite um horário, como 14:30",
  dateTime: "Digite uma data e um horário válidos",
  option: "Escolha uma das opções",
  email: "Digite um endereço de e-mail, como nome@example.com",
  url: "Digite um endereço da web, como https://example.com",
  phone: "Digite um número de telefone, como +55 11 91234 5678",
  phoneCountryCode: "Comece pelo código do país, como +55 11 91234 5678",
  format: "Use o formato correto",
  startsWith: "Deve começar com “{limit}”",
  endsWith: "Deve terminar com “{limit}”",
  includes: "Deve conter “{limit}”",

  minLength: (limit) => `Digite pelo menos ${characters(limit)}`,
  maxLength: (limit) => `Digite no máximo ${characters(limit)}`,
  exactLength: (limit) => `Digite exatamente ${characters(limit)}`,
  minItems: (limit) => `Inclua pelo menos ${items(limit)}`,
  maxItems: (limit) => `Inclua no máximo ${items(limit)}`,
  exactItems: (limit) => `Inclua exatamente ${items(limit)}`,

  min: withNumber("Digite {limit} ou mais"),
  max: withNumber("Digite {limit} ou menos"),
  above: withNumber("Digite um número maior que {limit}"),
  below: withNumber("Digite um número menor que {limit}"),
  multipleOf: withNumber("Digite um múltiplo de {limit}"),
  minDate: withDay("Digite uma data a partir de {limit}"),
  maxDate: withDay("Digite uma data até {limit}"),
  afterDate: withDay("Digite uma data posterior a {limit}"),
  beforeDate: withDay("Digite uma data anterior a {limit}"),

  file: "Escolha um arquivo",
  fileType: "Escolha um arquivo do tipo {limit}",
  minFileSize: withNumber("Escolha um arquivo de pelo menos {limit}"),
  maxFileSize: withNumber("Escolha um arquivo de no máximo {limit}"),
  unknownFields: "Campo inesperado: {limit}",

  encoding: "Não foi possível ler o texto do formulário. Envie-o em UTF-8.",
  malformed: "Não foi possível ler o formulário. Tente novamente.",
  spam: "Não foi possível enviar o formulário. Tente novamente.",
  limitEntries: "O formulário tem entradas demais (mais de {limit})",
  limitDepth: "O formulário tem níveis de aninhamento demais (mais de {limit})",
  limitListItems: (limit) => `Uma lista tem mais de ${items(limit)}`,
  limitListSlots: (limit) => `As listas do formulário têm mais de ${items(limit)} no total`,
  limitMissing: "O formulário tem muitos valores ausentes ou ilegíveis (mais de {limit})",
  limitWork: "O formulário é complexo demais para ser verificado",
  limitBodyBytes: withNumber("O formulário tem mais de {limit}"),
};

/** For the `messages` option of Prisma's `constraintErrors`. */
export const constraintMessages: Required<ConstraintMessages> = {
  unique: "Já está em uso",
  uniqueTogether: "Esta combinação já está em uso",
  foreignKey: "Este item não existe mais. Escolha outro",
  uniqueForm: "Já existe um item com estes dados",
  foreignKeyForm: "Um item relacionado não existe mais",
  referenced: "Este item ainda está em uso em outro lugar",
  tooLong: "Este valor é longo demais para ser salvo. Encurte-o",
  tooLongForm: "Um dos valores é longo demais para ser salvo",
  badText: "Este valor é longo demais ou contém um caractere que não pode ser salvo",
  badTextForm: "Um dos valores é longo demais ou contém um caractere que não pode ser salvo",
};
