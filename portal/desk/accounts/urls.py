from django.urls import path

from portal.desk.accounts import login, own_account, provider_login, token_page

urlpatterns = [
    path("login/code/", login.with_code, name="login-code"),
    path("login/provider/", provider_login.start, name="provider-login"),
    path("login/provider/return/", provider_login.come_back, name="provider-return"),
    path("account/", own_account.overview, name="account"),
    path("account/second-factor/", own_account.set_up_second_factor, name="second-factor"),
    path("account/tokens/", token_page.token_list, name="tokens"),
]
