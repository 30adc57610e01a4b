/* Matches an account's name and description against the usual conventions. */
#include "sam/roles/guess_names.h"

typedef struct {
    Role role;
    const char *patterns; /* over names in lower case */
} Convention;

/* Earlier lines win. Single letters such as a* and c* come last, and payments can overrule them. */
static const Convention conventions[] = {
    {ROLE_WORLD, "row,r.o.w.,*.row,rest of*world*,world,rdm,resto del mundo,reste du monde,foreign,imp,exp"},
    {ROLE_GOVERNMENT, "gov,govt,gvt,*.gvt,government,general government,gobierno,gouvernement,etat,state"},
    {ROLE_STOCKS, "dstk,dstoc,vstk,*.vstk,invint,var_exis*,*stock change*,*change*in*stock*,*inventor*,stocks"},
    {ROLE_SAVINGS,
     "s-i,s_i,si,i_s,i-s,g-i,kap,sav,inv,*.inv,acc,capacct,*saving*,*investment*,capital account*,ahorro*"},
    {ROLE_MARGIN_DOMESTIC, "trnsc-d,trcd"},
    {ROLE_MARGIN_IMPORT, "trnsc-m,trcm"},
    {ROLE_MARGIN_EXPORT, "trnsc-e,trce"},
    {ROLE_MARGIN, "trc,marg,marg_*,margin*,*margins*,trnsc,transaction costs"},
    {ROLE_IMPORT_TAX, "mtax,mtx,tar,ttax,imptax,*.tm,tarif*,tarrif*,arancel*,import tax*,*import tariff*,import dut*"},
    {ROLE_EXPORT_TAX, "etax,exptax,*.tix,export tax*"},
    {ROLE_EXCISE_TAX, "xtax,ectax,excise*"},
    {ROLE_VALUE_ADDED_TAX, "vattax,vatax"},
    {ROLE_TAX, "*tax,*taxes,*tax?,*tx,*.td,*.ti,imp_*,imptos*,impuesto*,iva,vat,vat_*,ptax*,*subsid*"},
    {ROLE_ENTERPRISE, "ent,ent-*,e-*,*firm*,enterprise*,empresa*,entreprise*,*corporation*"},
    {ROLE_HOUSEHOLD, "hh*,h-*,hou,hurb,hrur,household*,hogar*,menage*,ag.h*"},
    {ROLE_WATER_RESOURCE, "fwat*,water"},
    {ROLE_LAND, "flnd*,fland*,land,land *,ln-*,*.land,tierra,terre"},
    {ROLE_LABOUR,
     "flab*,lab,lab-*,lab_*,*labor,labor*,*labour*,la-*,l.*,ldo,*skilled*,trabajo,travail,wage*,*employees*"},
    {ROLE_CAPITAL, "fcap*,cap,capital*,gos,k-*,k.*,kdo,*operating surplus*"},
    {ROLE_PASS_THROUGH, "m-*,m_*,*transfers"},
    {ROLE_ACTIVITY, "*-a,a-*,a_*,act*,j.*,*activity*,*production*"},
    {ROLE_COMMODITY, "*-c,c-*,c_*,com*,prod_*,i.*,x.*,*commodity*"},
    {ROLE_ACTIVITY, "a*"},
    {ROLE_COMMODITY, "c*"}};

static Role role_of_text(Arena *arena, const char *text, int conventions_tried) {
    text = text_lower(arena, text);
    for (int c = 0; c < conventions_tried; c++) {
        Texts patterns = text_split(arena, conventions[c].patterns, ',');
        for (int i = 0; i < patterns.count; i++)
            if (text_matches(patterns.items[i], text))
                return conventions[c].role;
    }
    return ROLE_NONE;
}

Role role_from_name(Arena *arena, const Account *account) {
    Arena *scratch = arena_new(arena);
    Role role = role_of_text(scratch, account->name, COUNT_OF(conventions));
    if (role == ROLE_NONE && account->description)
        role = role_of_text(scratch, account->description, COUNT_OF(conventions) - 2);
    arena_free(scratch);
    return role;
}
