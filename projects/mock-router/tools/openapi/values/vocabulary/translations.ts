import { phrases } from './phrases';

/** Each starts with the English word. Spanish, Portuguese, French and Italian put the main word first. */
const ROMANCE = phrases(`
  name nome nombre nom | firstname prenom | surname apellido apellidos sobrenome cognome
  title titulo titre titolo | description descricao descripcion descrizione
  note observacao observacoes observacion observaciones | comment comentario commentaire
  message mensagem mensaje | content conteudo contenido contenu | reason motivo justificativa
  email correo courriel | phone telefone telefono celular | password senha contrasena
  address direccion endereco adresse indirizzo logradouro calle rua rue
  city ciudad cidade ville citta | country pais | zip cep | status estado situacao statut
  type tipo | code codigo codice | number numero | color cor couleur | image imagen imagem
  photo foto | price precio preco prix prezzo | value valor | amount monto montant
  quantity cantidad quantidade quantite | age edad idade | year ano annee | date fecha | time hora heure
  birth nacimiento nascimento naissance | created creacion criacao cadastro
  updated actualizacion atualizacao | start inicio debut | end fim | due vencimento vencimiento
  active activo ativo actif | deleted eliminado excluido supprime
  user usuario utilisateur | customer cliente | employee funcionario empleado
  owner responsavel responsable proprietario propietario | student aluno alumno estudiante etudiant
  patient paciente | author autor auteur | product produto producto produit
  category categoria categorie | company empresa entreprise | supplier fornecedor proveedor fournisseur
  brand marca marque | project projeto proyecto projet | task tarefa tarea tache | event evento
  course curso | book livro libro livre`);

const GERMAN = phrases(`
  firstname vorname | surname nachname | title titel | description beschreibung | note bemerkung
  phone telefon | street strasse | city stadt ort | zip plz | price preis | quantity menge anzahl
  date datum | birthday geburtsdatum | customer kunde | user benutzer | product produkt`);

const byWord = (lines: readonly string[]): Map<string, string> =>
  new Map(
    lines.flatMap((line) => {
      const [english, ...others] = line.split(' ');
      return others.map((it) => [it, english] as const);
    }),
  );

const [FROM_ROMANCE, FROM_GERMAN] = [byWord(ROMANCE), byWord(GERMAN)];

/** The words of a name in English, and in its order: `nome cliente` is `customer name`. */
export function inEnglish(words: readonly string[]): string[] {
  const romance = words.map((it) => {
    const bare = it.normalize('NFD').replace(/\p{M}/gu, '');
    return FROM_ROMANCE.get(bare) ?? FROM_ROMANCE.get(bare.replace(/(?<=[aeo])s$/, ''));
  });
  const english = words.map((it, i) => romance[i] ?? FROM_GERMAN.get(it) ?? it);
  if (!romance.some(Boolean)) return english;
  // Only beside a Portuguese or an Italian word is `data` a date.
  if (english[0] === 'data') english[0] = 'date';
  const isMainFirst = (romance[0] || /^(?:date|id)$/.test(english[0])) && english.at(-1) !== 'id';
  const isMixed =
    !romance.at(-1) && /^(?:name|url|email|code|type|status)$/.test(words.at(-1) ?? '');
  const kept = english.filter((it) => !/^(?:de|del|do|da|du)$/.test(it));
  return isMainFirst && !isMixed ? kept.reverse() : kept;
}
